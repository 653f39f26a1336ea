import type { AnySemiring } from '../algebra/structures.js';
import { DivconqError, invalidArgument } from '../errors.js';
import { readInteger, readOptions } from '../input/arguments.js';
import { readTrace, type Trace, type TraceNode } from '../trace.js';
import { type Algorithm, type AlgorithmDefinition, type Context, isAlgorithm } from './algorithm.js';
import type { Operation, OperationOptions } from './operation.js';

/** A step that shrinks its problem very slowly would overflow the stack, so from this depth the base case finishes. */
const MAX_DEPTH = 600;

/** What stays the same throughout one recursion. */
interface Job<P, R> {
  readonly operation: Operation<P, R>;
  readonly named: Algorithm<P, R> | undefined;
  readonly cutoff: number | undefined;
  readonly trace: Trace | undefined;
}

/** Checks the shared options, then solves the problem with them. */
export function dispatch<P, R>(
  operation: Operation<P, R>,
  problem: P,
  options: OperationOptions<P, R> | undefined,
  caller: string,
): R {
  const { algorithm = 'auto', cutoff, trace } = readOptions(caller, options);
  if (cutoff !== undefined && cutoff !== Infinity) readInteger(caller, 'cutoff', cutoff);
  const named = algorithm === 'auto' ? undefined : findAlgorithm(caller, operation, algorithm);
  if (named && !serves(named, problem)) throw refusal(caller, named, problem);
  return solve({ operation, named, cutoff, trace: readTrace(caller, trace) }, problem, Infinity, 0);
}

function solve<P, R>(job: Job<P, R>, problem: P, parentExtent: number, depth: number, role?: string): R {
  const { operation, trace } = job;
  const size = operation.size(problem);
  const extent = operation.extent ? operation.extent(problem) : size;
  const divisible = size > (operation.smallest ?? 1) && extent < parentExtent && depth < MAX_DEPTH;
  const step = divisible ? chooseStep(job, problem, size) : undefined;
  const algorithm = step ?? operation.base(problem);

  const recurse = (subproblem: P, subRole?: string): R => solve(job, subproblem, extent, depth + 1, subRole);
  if (!trace) return run(operation, algorithm, problem, { recurse, annotate: undefined, trace });

  const kind = algorithm.kernel ? 'kernel' : step ? 'step' : 'base';
  // `subproblems.map(context.recurse)` passes an index in place of a role.
  const call = {
    label: algorithm.name,
    size,
    kind,
    operation: operation.name,
    ...(typeof role === 'string' && { role }),
  };
  return trace.record(call as Omit<TraceNode, 'children'>, (node) => {
    const annotate = node && ((detail: Record<string, unknown>) => void Object.assign((node.detail ??= {}), detail));
    return run(operation, algorithm, problem, { recurse, annotate, trace });
  });
}

function run<P, R>(
  operation: Operation<P, R>,
  algorithm: AlgorithmDefinition<P, R>,
  problem: P,
  context: Context<P, R>,
): R {
  const result = algorithm.run(problem, context);
  const fromOutside = 'operation' in algorithm && !operation.algorithms.includes(algorithm as Algorithm<P, R>);
  return fromOutside && operation.adopt ? operation.adopt(result, problem, algorithm.name) : result;
}

/** The step for this problem, or `undefined` for the base case. */
function chooseStep<P, R>(
  { operation, named, cutoff }: Job<P, R>,
  problem: P,
  size: number,
): AlgorithmDefinition<P, R> | undefined {
  const applies = (algorithm: AlgorithmDefinition<P, R>): boolean =>
    size > (cutoff ?? algorithm.cutoff ?? 0) && serves(algorithm, problem);
  if (named) return applies(named) ? named : undefined;

  const ringAlgorithms = ringOf(problem)?.algorithms as readonly Algorithm<P, R>[] | undefined;
  const own = ringAlgorithms?.find((algorithm) => algorithm.operation.name === operation.name && applies(algorithm));
  return own ?? (size > (cutoff ?? operation.crossover(problem)) ? operation.choose(problem) : undefined);
}

const serves = <P, R>(algorithm: AlgorithmDefinition<P, R>, problem: P): boolean =>
  !algorithm.supports || algorithm.supports(problem);

const ringOf = (problem: unknown): AnySemiring | undefined => (problem as { ring?: AnySemiring } | undefined)?.ring;

function findAlgorithm<P, R>(caller: string, operation: Operation<P, R>, choice: unknown): Algorithm<P, R> {
  if (isAlgorithm(choice)) {
    if (choice.operation.name === operation.name) return choice as Algorithm<P, R>;
    throw invalidArgument(
      caller,
      `the operation of algorithm "${choice.name}"`,
      `"${operation.name}"`,
      choice.operation.name,
    );
  }
  const builtIn = operation.algorithms.find(({ name }) => name === choice);
  if (builtIn) return builtIn;
  const names = operation.algorithms.map(({ name }) => `"${name}", `).join('');
  throw invalidArgument(caller, 'algorithm', `"auto", ${names}or a value from defineAlgorithm`, choice);
}

function refusal<P, R>(caller: string, { name, requires }: Algorithm<P, R>, problem: P): DivconqError {
  const ring = ringOf(problem);
  const needs = typeof requires === 'function' ? requires(problem) : requires;
  const subject = ring ? `this problem over ${ring.name}` : 'this problem';
  return new DivconqError(
    'UNSUPPORTED_RING',
    `${caller}: algorithm "${name}" cannot serve ${subject}${needs ? `: it needs ${needs}` : ''}`,
  );
}
