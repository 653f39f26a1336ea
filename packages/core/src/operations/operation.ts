import type { AnySemiring } from '../algebra/structures.js';
import type { Random } from '../random.js';
import type { Trace } from '../trace.js';
import type { Algorithm, AlgorithmDefinition } from './algorithm.js';
import { dispatch } from './dispatch.js';

/** The options that every operation takes. `Name` lists its built-in algorithms. */
export interface OperationOptions<Problem, Result, Name extends string = string> {
  /** `'auto'` by default. Any other runs at every level above `cutoff`, or is refused with `UNSUPPORTED_RING`. */
  readonly algorithm?: 'auto' | Name | Algorithm<Problem, Result>;
  /** Problems of this size or less go to the base case. */
  readonly cutoff?: number;
  /** Records the recursion. */
  readonly trace?: Trace;
}

/** What a random problem is made from. */
export interface ProblemSource {
  readonly random: Random;
  /** About how large the problem should be: from 1 to a few dozen. */
  readonly size: number;
  /** For an operation over rings: the ring, and a source of its elements. */
  readonly ring: AnySemiring;
  element(): unknown;
}

/** An operation's plain definition, against which the test kit checks any algorithm. */
export interface Contract<Problem, Result> {
  /** True if problems carry a `ring`. */
  readonly overRings?: boolean;
  /** A random problem, or `undefined` if the ring has none of this size. */
  sample(source: ProblemSource): Problem | undefined;
  /**
   * Whether `result` is right. `problem` is a fresh copy that the algorithm has not seen, and `same` compares two
   * ring elements, allowing for rounding.
   */
  verify(problem: Problem, result: Result, same: (a: unknown, b: unknown) => boolean): boolean;
  /** The part of the problem that an algorithm must leave unchanged. By default, all of it. */
  inputs?(problem: Problem): unknown;
}

/** How an operation measures problems and chooses among its algorithms. */
export interface OperationDefinition<Problem, Result> {
  /** Identifies the operation, even across two installed copies of its package. */
  readonly name: string;
  /** The size that `cutoff` is compared with. */
  size(problem: Problem): number;
  /** The sum of the dimensions, by which a subproblem is judged to have shrunk. By default the size. */
  extent?(problem: Problem): number;
  /** The size up to which a problem cannot be divided, whatever the cutoff. By default 1. */
  readonly smallest?: number;
  /** The algorithms that can be asked for by name. */
  readonly algorithms: readonly AlgorithmDefinition<Problem, Result>[];
  /** The plain definition or its kernel. It does not recurse, and may be given a problem of any size. */
  base(problem: Problem): AlgorithmDefinition<Problem, Result>;
  /** The default cutoff under `'auto'`. */
  crossover(problem: Problem): number;
  /** What `'auto'` runs above the cutoff. */
  choose(problem: Problem): AlgorithmDefinition<Problem, Result>;
  /** Checks the shape of a result from an outside algorithm, and converts it to what built-in steps return. */
  adopt?(result: Result, problem: Problem, algorithm: string): Result;
  readonly contract: Contract<Problem, Result>;
}

/** A kind of problem, such as convolution, with its built-in algorithms. `defineAlgorithm` adds to it. */
export interface Operation<Problem, Result> extends OperationDefinition<Problem, Result> {
  readonly algorithms: readonly Algorithm<Problem, Result>[];
  /** Solves a problem that is known to be valid. The options are checked, and `caller` is named in their errors. */
  solve(problem: Problem, options?: OperationOptions<Problem, Result>, caller?: string): Result;
}

/** Makes an operation that is open to plugins, cutoffs and tracing. */
export function defineOperation<Problem, Result>(
  definition: OperationDefinition<Problem, Result>,
): Operation<Problem, Result> {
  const algorithms: Algorithm<Problem, Result>[] = [];
  const operation: Operation<Problem, Result> = Object.freeze({
    ...definition,
    algorithms,
    solve: (problem: Problem, options?: OperationOptions<Problem, Result>, caller = definition.name) =>
      dispatch(operation, problem, options, caller),
  });
  algorithms.push(...definition.algorithms.map((algorithm) => Object.freeze({ ...algorithm, operation })));
  Object.freeze(algorithms);
  return operation;
}
