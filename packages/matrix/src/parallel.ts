export { multiply, type ParallelMultiplyOptions } from './parallel/multiply.js';

// Keeps the main entry point's code in one shared file, since each further file would slow its start-up.
export {} from './index.js';
