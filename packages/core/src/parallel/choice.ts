import { invalidArgument } from '../errors.js';
import { defineOperation, type Operation, type OperationOptions } from '../operations/operation.js';

/** The options of an operation that can travel to another thread. */
export interface Choice<Name extends string = string> {
  /** `'auto'` by default. The job is first cut into parts, and a named algorithm then solves each of them. */
  readonly algorithm?: 'auto' | Name;
  /** Problems of this size or less go to the base case. */
  readonly cutoff?: number;
}

/** Checks the options as the serial function does, and refuses those that cannot travel. */
export function readPortableChoice<Problem, Result, Name extends string>(
  caller: string,
  operation: Operation<Problem, Result>,
  problem: Problem,
  options: OperationOptions<Problem, Result, Name>,
): Choice<Name> {
  const idle = { name: 'idle', run: () => undefined as Result };
  const { algorithm = 'auto', cutoff, trace } = options;
  defineOperation({ ...operation, size: () => 0, base: () => idle }).solve(problem, { algorithm, cutoff }, caller);
  if (trace !== undefined) throw invalidArgument(caller, 'trace', 'left out, as it cannot follow a pool', trace);
  if (typeof algorithm === 'string') return { algorithm: algorithm === 'auto' ? undefined : algorithm, cutoff };
  const expected = 'the name of a built-in one, as only a ring can take its own algorithms to a worker thread';
  throw invalidArgument(caller, 'algorithm', expected, algorithm);
}
