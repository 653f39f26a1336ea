import { DivconqError, type ErrorCode } from '@divconq/core';

/** A failure raised deep in the algebra, which cannot know what public function was called. */
export class Refusal extends DivconqError {
  readonly reason: string;

  constructor(reason: string, code: ErrorCode = 'NO_SOLUTION') {
    super(code, `solveRecurrence: ${reason}`);
    this.reason = reason;
  }
}

export function refuse(reason: string, code?: ErrorCode): never {
  throw new Refusal(reason, code);
}

/** Runs `work`, and names `caller` in any refusal. */
export function onBehalfOf<T>(caller: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new DivconqError(error.code, `${caller}: ${error.reason}`) : error;
  }
}

/** The result of `work`, or `undefined` if it refuses. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
