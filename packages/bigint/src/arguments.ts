import { DivconqError } from '@divconq/core';
import { divisionByZero, invalidArgument } from '@divconq/core/internal';
import { countBits, fitsIn } from './bits.js';

/** V8's limit on a bigint, which is the highest of any engine. */
const MOST_BITS = 2 ** 30;
/** The limit of the engines that stop sooner. */
const FEWEST_BITS = 2 ** 20;

let engineBits: number | undefined;

function probeEngineBits(): number {
  try {
    return 1n << BigInt(FEWEST_BITS) > 0n ? MOST_BITS : FEWEST_BITS;
  } catch {
    return FEWEST_BITS;
  }
}

/** Refuses a result that is known to need at least this many bits, if no bigint can hold it. */
export function requireRoom(caller: string, bits: number): void {
  if (bits <= FEWEST_BITS) return;
  engineBits ??= probeEngineBits();
  if (bits <= engineBits) return;
  const needed = bits < 1e15 ? `about ${Math.ceil(bits)}` : 'far more';
  const message = `${caller}: the result must fit in this engine's bigint of ${engineBits} bits, but needs ${needed}`;
  throw new DivconqError('LIMIT_EXCEEDED', message);
}

const fitsTwice = fitsIn(FEWEST_BITS / 2);

export function requireRoomForProduct(caller: string, a: bigint, b: bigint): void {
  if (a === 0n || b === 0n || (fitsTwice(a) && fitsTwice(b))) return;
  requireRoom(caller, countBits(a) + countBits(b) - 1);
}

export function readBigint(caller: string, argument: string, value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  throw invalidArgument(caller, argument, 'a bigint', value);
}

/** A whole number of at least `min`, given as a number or a bigint. */
export function readCount(caller: string, argument: string, value: unknown, min = 0): number | bigint {
  const whole = typeof value === 'bigint' || Number.isInteger(value);
  if (whole && (value as number | bigint) >= min) return value as number | bigint;
  throw invalidArgument(caller, argument, min > -Infinity ? `an integer of at least ${min}` : 'an integer', value);
}

export function readRadix(caller: string, value: unknown): number {
  const radix = typeof value === 'bigint' ? Number(value) : (value as number);
  if (Number.isInteger(radix) && radix >= 2 && radix <= 36) return radix;
  throw invalidArgument(caller, 'radix', 'an integer from 2 to 36', value);
}

export function readModulus(caller: string, value: unknown): bigint {
  const m = readBigint(caller, 'm', value);
  if (m > 0n) return m;
  throw m === 0n ? divisionByZero(caller) : invalidArgument(caller, 'm', 'positive', m);
}
