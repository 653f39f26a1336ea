import { invalidArgument } from '../errors.js';
import { readInteger, readList, requireMembers } from '../input/arguments.js';
import type { Trace } from '../trace.js';
import type { Operation } from './operation.js';
import type { HasRing } from './over-ring.js';

/** What a step receives beside its problem. The members work unbound. */
export interface Context<Problem, Result> {
  /** Solves a smaller problem. `role` names it in a trace. */
  recurse(subproblem: Problem, role?: string): Result;
  /**
   * Notes plain data on this call's trace node. It exists only while a trace is recording, so the argument of
   * `context.annotate?.({ … })` costs nothing otherwise. Note copies, not arrays that will change.
   */
  readonly annotate?: (detail: Record<string, unknown>) => void;
  /** The trace, if any. Another operation that is given it appears beneath this call. */
  readonly trace?: Trace;
}

/** One divide-and-combine step. `Served` is the kind of problem that `supports` admits. */
export interface AlgorithmDefinition<Problem, Result, Served extends Problem = Problem> {
  readonly name: string;
  /** Its cost, as in `T(n) = 3T(n/2) + n`. */
  readonly recurrence?: string;
  /** The size up to which the base case runs instead, unless the caller sets one. By default the smallest size. */
  readonly cutoff?: number;
  /** True for tuned code that solves the whole problem; a trace shows it as a kernel. */
  readonly kernel?: boolean;
  /** Whether it can solve this problem. By default it can solve all. */
  supports?(problem: Problem): boolean;
  /** What `supports` asks for, as in "a ring with subtraction", for the error that refuses a problem. */
  readonly requires?: string | { describe(problem: Problem): string }['describe'];
  /** Solves the problem without modifying its inputs. */
  run(problem: Served, context: Context<Problem, Result>): Result;
}

/** An algorithm of one operation: a value for the `algorithm` option, a ring's `algorithms` or a plugin. */
export interface Algorithm<Problem, Result> extends AlgorithmDefinition<Problem, Result> {
  readonly operation: Operation<Problem, Result>;
}

/** An algorithm of any operation. */
export type AnyAlgorithm = Algorithm<unknown, unknown>;

/**
 * Makes a new algorithm for an operation. If `supports` is a type guard on the ring, such as `overRing`, `run`
 * receives the narrowed problem.
 *
 * @example
 * const swapped = defineAlgorithm(convolution, {
 *   name: 'swapped',
 *   supports: ({ ring }) => ring.commutative,
 *   run: ({ ring, a, b }) => convolve(b, a, { ring }),
 * });
 * @throws `INVALID_ARGUMENT` if the operation, the name or `run` is missing.
 */
export function defineAlgorithm<Problem extends HasRing, Result, Narrowed extends HasRing>(
  operation: Operation<Problem, Result>,
  definition: Omit<AlgorithmDefinition<NoInfer<Problem>, NoInfer<Result>, NoInfer<Problem & Narrowed>>, 'supports'> & {
    supports(problem: HasRing): problem is Narrowed;
  },
): Algorithm<Problem, Result>;
export function defineAlgorithm<Problem, Result>(
  operation: Operation<Problem, Result>,
  definition: AlgorithmDefinition<NoInfer<Problem>, NoInfer<Result>>,
): Algorithm<Problem, Result>;
export function defineAlgorithm<Problem, Result>(
  operation: Operation<Problem, Result>,
  definition: AlgorithmDefinition<Problem, Result>,
): Algorithm<Problem, Result> {
  if (typeof operation?.solve !== 'function') {
    throw invalidArgument(
      'defineAlgorithm',
      'operation',
      'an operation, such as convolution or matrixProduct',
      operation,
    );
  }
  const methods = definition?.supports === undefined ? ['run'] : ['run', 'supports'];
  requireMembers('defineAlgorithm', 'definition', definition, methods, ['name']);
  const { cutoff } = definition;
  if (cutoff !== undefined && cutoff !== Infinity) readInteger('defineAlgorithm', 'cutoff', cutoff);
  return Object.freeze({ ...definition, operation });
}

export function isAlgorithm(value: unknown): value is AnyAlgorithm {
  const { name, run, operation } = (value ?? {}) as Partial<AnyAlgorithm>;
  return typeof name === 'string' && typeof run === 'function' && typeof operation?.solve === 'function';
}

/** A list of algorithms, which may be left out. */
export function readAlgorithms(caller: string, list: readonly AnyAlgorithm[] | undefined): readonly AnyAlgorithm[] {
  const algorithms = readList(caller, 'algorithms', list);
  const odd = algorithms.findIndex((algorithm) => !isAlgorithm(algorithm));
  if (odd >= 0) throw invalidArgument(caller, `algorithms[${odd}]`, 'a value from defineAlgorithm', algorithms[odd]);
  return algorithms;
}
