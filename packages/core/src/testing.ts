export { type AlgorithmCheckOptions, checkAlgorithm } from './testing/check-algorithm.js';
export { checkLaws, type LawCheckOptions } from './testing/check-laws.js';
export { checkPlugin, type PluginCheckOptions } from './testing/check-plugin.js';
export type { Failure, Report } from './testing/report.js';

// Keeps the build to one shared file; see index.ts.
export {} from './index.js';
