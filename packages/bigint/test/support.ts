import { seededRandom } from '@divconq/core/internal';
import fc from 'fast-check';
import { expect } from 'vitest';

const random = seededRandom(5);

/** A positive integer of exactly this many bits. */
export function bits(count) {
  const words = Uint32Array.from({ length: Math.ceil(count / 32) }, () => random() * 2 ** 32);
  return BigInt.asUintN(count, BigInt(`0x${Buffer.from(words.buffer).toString('hex')}`)) | (1n << BigInt(count - 1));
}

export const ones = (count) => (1n << BigInt(count)) - 1n;

/** Signed integers of up to this many bits: random ones, and those with long runs of equal bits. */
export const integers = (maxBits) =>
  fc
    .tuple(fc.integer({ min: 1, max: maxBits }), fc.nat(maxBits), fc.nat(4), fc.boolean())
    .chain(([size, run, kind, negative]) =>
      fc.bigInt(0n, ones(size)).map((value) => {
        const magnitude = [value, value, ones(size), 1n << BigInt(size - 1), value ^ ones(run % size)][kind];
        return negative ? -magnitude : magnitude;
      }),
    );

export const holds = (property, numRuns = 100) => fc.assert(property, { seed: 5, numRuns });

/** Compares without printing a million digits on failure. */
export function expectSame(actual, expected, label = 'the values') {
  expect(actual === expected, label).toBe(true);
}

export function expectCode(code, call) {
  expect(call).toThrow(expect.objectContaining({ name: 'DivconqError', code }));
}

/** Sizes on both sides of a threshold. */
export const around = (threshold) => [threshold - 1, threshold, threshold + 1, threshold + 2];
