import { encourageRecycling } from './recycling.js';

/** What went wrong, for a program to branch on. */
export type ErrorCode =
  | 'INVALID_ARGUMENT'
  | 'SHAPE_MISMATCH'
  | 'UNSUPPORTED_RING'
  | 'NOT_INVERTIBLE'
  | 'NO_SOLUTION'
  | 'NO_CONVERGENCE'
  | 'PARSE_ERROR'
  | 'LIMIT_EXCEEDED'
  | 'WORKER_FAILED';

/**
 * The one kind of error that divconq throws.
 *
 * @example
 * try { rationals.parse('3/x'); } catch (error) { if (error instanceof DivconqError) console.log(error.code); }
 */
export class DivconqError extends Error {
  override readonly name = 'DivconqError';
  readonly code: ErrorCode;
  /** For a `PARSE_ERROR`, the index in the text at which reading stopped. */
  declare readonly position?: number;

  constructor(code: ErrorCode, message: string, details?: { position?: number; cause?: unknown }) {
    super(message, details);
    this.code = code;
    if (details?.position !== undefined) this.position = details.position;
  }

  /** `instanceof` also recognises an error from another installed copy of core. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== DivconqError) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return value instanceof Error && value.name === 'DivconqError' && 'code' in value;
  }
}

/** A short description of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'bigint') return BigInt.asIntN(128, value) === value ? `${value}n` : 'a very large bigint';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    return `${value.constructor?.name}(${value.length})`;
  }
  const keys = Object.keys(value);
  return `{ ${keys.slice(0, 4).join(', ')}${keys.length > 4 ? ', …' : ''} }`;
}

/** The error "`caller`: `argument` must be `expected`, got `received`". */
export function invalidArgument(
  caller: string,
  argument: string,
  expected: string,
  received: unknown,
  code: ErrorCode = 'INVALID_ARGUMENT',
): DivconqError {
  return new DivconqError(code, `${caller}: ${argument} must be ${expected}, got ${describe(received)}`);
}

/** A `PARSE_ERROR` that quotes what stands at `position`. */
export function parseError(caller: string, text: string, position: number, expected: string): DivconqError {
  const found = position < text.length ? describe(text.slice(position, position + 12)) : 'the end of the text';
  return new DivconqError('PARSE_ERROR', `${caller}: expected ${expected} at position ${position}, got ${found}`, {
    position,
  });
}

export function divisionByZero(caller: string): DivconqError {
  return new DivconqError('NOT_INVERTIBLE', `${caller}: the divisor must not be zero, got zero`);
}

/** Runs an allocation, and reports the engine's refusal as `LIMIT_EXCEEDED`. */
export function allocate<T>(caller: string, create: () => T): T {
  try {
    const created = create();
    encourageRecycling(created);
    return created;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new DivconqError('LIMIT_EXCEEDED', `${caller}: the job needs more memory than is available`, { cause });
  }
}
