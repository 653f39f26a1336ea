import { DivconqError } from '@divconq/core';
import { expect, test } from 'vitest';
import * as bigint from '../src/index.js';
import { expectCode } from './support.js';

const MISTAKES = [
  undefined,
  null,
  '7',
  NaN,
  Infinity,
  -3,
  2.5,
  1e300,
  0,
  7,
  0n,
  -3n,
  7n,
  10n ** 400n,
  [],
  [1],
  Array(2),
  {},
];

test.each(Object.entries(bigint).filter(([, value]) => typeof value === 'function'))(
  '%s answers or throws a DivconqError, whatever it is given',
  (name, call) => {
    const thirds = call.length > 2 ? MISTAKES : [undefined];
    for (const first of MISTAKES) {
      for (const second of MISTAKES) {
        for (const third of thirds) {
          try {
            call(first, second, third);
          } catch (error) {
            if (!(error instanceof DivconqError)) throw error;
            expect(error.message.startsWith(`${name}: `), error.message).toBe(true);
          }
        }
      }
    }
  },
);

test('a number is no operand, and options are checked at every size', () => {
  expectCode('INVALID_ARGUMENT', () => bigint.multiply(2, 3n));
  expectCode('INVALID_ARGUMENT', () => bigint.product([2n, 3]));
  expectCode('INVALID_ARGUMENT', () => bigint.multiply(2n, 3n, { algorithm: 'karatsube' }));
  expectCode('INVALID_ARGUMENT', () => bigint.multiply(2n, 3n, { cutoff: -1 }));
});
