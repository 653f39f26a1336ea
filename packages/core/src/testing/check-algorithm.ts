import { type AnySemiring, isRing } from '../algebra/structures.js';
import { invalidArgument } from '../errors.js';
import { readInteger, readList, readOptions, readRing, readSize } from '../input/arguments.js';
import { type Algorithm, type AnyAlgorithm, isAlgorithm } from '../operations/algorithm.js';
import { type Random, seededRandom } from '../random.js';
import { integers } from '../rings/integers.js';
import { closenessIn } from './closeness.js';
import { type Failure, failure, type Report, reportOf, snapshot } from './report.js';
import { trialRings } from './trial-rings.js';

/** Options of `checkAlgorithm`. */
export interface AlgorithmCheckOptions {
  /** The rings to try it on. By default the built-in ones, and one that does not commute. */
  readonly rings?: readonly AnySemiring[];
  /** Makes an element of a ring that has no `sample` of its own. */
  sample?(random: Random, ring: AnySemiring): unknown;
  /** 1 by default. */
  readonly seed?: number;
  /** How many problems to try for each ring and small size; 2 by default, and at most 10,000. */
  readonly runs?: number;
}

const LAWS = {
  result: 'the result is that of the plain definition',
  claim: 'it serves every ring that it claims to',
  unmodified: 'inputs are left unchanged',
  shrinks: 'every subproblem is smaller than its problem',
  exercised: 'it supports at least one of the problems tried',
};

/** Ascending, so that the first counterexample is a small one. */
const SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 12, 17, 24];

/**
 * Runs an algorithm down to the smallest size on random problems, and compares it with its operation's plain
 * definition. It reports a wrong result, a modified input, a ring that `supports` admits but the algorithm cannot
 * serve, and a subproblem that does not shrink. With no `supports`, it claims every ring that can subtract.
 *
 * @example
 * checkAlgorithm(convolution.algorithms[0]).failures; // []
 * @throws `INVALID_ARGUMENT` if a ring cannot be sampled. A fault of the algorithm is reported, not thrown.
 */
export function checkAlgorithm<Problem, Result>(
  algorithm: Algorithm<Problem, Result>,
  options?: AlgorithmCheckOptions,
): Report {
  if (!isAlgorithm(algorithm))
    throw invalidArgument('checkAlgorithm', 'algorithm', 'a value from defineAlgorithm', algorithm);
  const { rings = defaultRings(algorithm), sample, seed = 1, runs = 2 } = readOptions('checkAlgorithm', options);
  readInteger('checkAlgorithm', 'seed', seed, -Infinity);
  readSize('checkAlgorithm', 'runs', runs, 1, 10_000);

  // An operation with no ring makes up for it in runs.
  const trials = algorithm.operation.contract.overRings
    ? readList('checkAlgorithm', 'rings', rings).map((ring) =>
        tryRing(algorithm, ring, samplerFor(ring, sample), seed, runs),
      )
    : [tryRing(algorithm, integers, integers.sample!, seed, 8 * runs)];

  const servesSome = trials.some(({ solved, faults }) => solved > 0 && !faults.has(LAWS.result));
  const failures = new Map<string, Failure>();
  for (const [fault, { problem, error }] of trials.flatMap(({ faults }) => [...faults])) {
    const law = fault === LAWS.result && servesSome ? LAWS.claim : fault;
    if (!failures.has(law))
      failures.set(law, failure({ subject: algorithm.name, law, counterexample: problem, seed }, error));
  }
  if (failures.size === 0 && !servesSome) {
    return reportOf([failure({ subject: algorithm.name, law: LAWS.exercised, counterexample: rings, seed })]);
  }
  return reportOf([...failures.values()]);
}

export function defaultRings(algorithm: AnyAlgorithm): AnySemiring[] {
  return trialRings().filter((ring) => algorithm.supports || isRing(ring));
}

function samplerFor(ring: AnySemiring, sample: AlgorithmCheckOptions['sample']): (random: Random) => unknown {
  readRing('checkAlgorithm', ring, 'each of rings');
  if (ring.sample) return ring.sample;
  if (typeof sample === 'function') return (random) => sample(random, ring);
  throw invalidArgument('checkAlgorithm', 'sample', `a function that makes a random element of ${ring.name}`, sample);
}

interface Trial {
  solved: number;
  /** By law, the first problem that broke it. */
  readonly faults: Map<string, { problem: unknown; error?: unknown }>;
}

function tryRing(
  algorithm: AnyAlgorithm,
  ring: AnySemiring,
  sample: (random: Random) => unknown,
  seed: number,
  runs: number,
): Trial {
  const { operation } = algorithm;
  const { contract } = operation;
  const trial: Trial = { solved: 0, faults: new Map() };
  const seeds = seededRandom(seed);

  for (const size of SIZES) {
    for (let run = 0; run < (size < 10 ? runs : Math.ceil(runs / 2)); run++) {
      const problemSeed = Math.floor(seeds() * 2 ** 32);
      const make = (): unknown => {
        const random = seededRandom(problemSeed);
        return contract.sample({ random, size, ring, element: () => sample(random) });
      };
      const fault = (law: string, error?: unknown): void => {
        if (!trial.faults.has(law)) trial.faults.set(law, { problem: make(), error });
      };
      const problem = make();
      try {
        if (problem === undefined || (algorithm.supports && !algorithm.supports(problem))) continue;
        const result = operation.solve(problem, { algorithm: watched(algorithm, fault), cutoff: run % 2 ? 2 : 1 });
        trial.solved++;
        if (!contract.verify(make(), result, closenessIn(ring, size))) fault(LAWS.result);
      } catch (error) {
        fault(LAWS.result, error);
      }
    }
  }
  return trial;
}

/** The same algorithm, reporting each step that changes its input or passes on a problem that is no smaller. */
function watched(algorithm: AnyAlgorithm, fault: (law: string) => void): AnyAlgorithm {
  const { contract, size, extent = size } = algorithm.operation;
  const inputs = (problem: unknown): string => snapshot(contract.inputs ? contract.inputs(problem) : problem);
  return {
    ...algorithm,
    run(problem, context) {
      const [before, ownExtent] = [inputs(problem), extent(problem)];
      // Up to its own cutoff a step does not promise to make progress.
      const mustShrink = size(problem) > (algorithm.cutoff ?? 0);
      const recurse = (subproblem: unknown, role?: string): unknown => {
        if (mustShrink && extent(subproblem) >= ownExtent) fault(LAWS.shrinks);
        return context.recurse(subproblem, role);
      };
      const result = algorithm.run(problem, { ...context, recurse });
      if (inputs(problem) !== before) fault(LAWS.unmodified);
      return result;
    },
  };
}
