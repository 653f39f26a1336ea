import { readOptions } from '../input/arguments.js';
import { type Plugin, readPlugin } from '../plugin.js';
import type { Random } from '../random.js';
import { type AlgorithmCheckOptions, checkAlgorithm, defaultRings } from './check-algorithm.js';
import { checkLaws } from './check-laws.js';
import { type Report, reportOf } from './report.js';

/** Options of `checkPlugin`. */
export type PluginCheckOptions = Pick<AlgorithmCheckOptions, 'sample' | 'seed'>;

/**
 * Checks all of a plugin: each ring's laws, each ring's own algorithms on that ring, and each of the plugin's
 * algorithms on its rings and on the built-in ones.
 *
 * @example
 * assert.deepEqual(checkPlugin(plugin).failures, []);
 * @throws `INVALID_ARGUMENT` if a ring has no `sample` and the options give none.
 */
export function checkPlugin(plugin: Plugin, options?: PluginCheckOptions): Report {
  const { rings, algorithms } = readPlugin('checkPlugin', plugin);
  const { sample, seed } = readOptions('checkPlugin', options);
  const ringReports = rings.flatMap((ring) => [
    checkLaws(ring, { seed, sample: ring.sample ?? (sample && ((random: Random) => sample(random, ring))) }),
    ...(ring.algorithms ?? []).map((algorithm) => checkAlgorithm(algorithm, { rings: [ring], sample, seed })),
  ]);
  const algorithmReports = algorithms.map((algorithm) =>
    checkAlgorithm(algorithm, { rings: [...rings, ...defaultRings(algorithm)], sample, seed }),
  );
  return reportOf([...ringReports, ...algorithmReports].flatMap(({ failures }) => failures));
}
