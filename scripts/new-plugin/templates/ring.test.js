import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seededRandom } from '@divconq/core';
import { checkPlugin } from '@divconq/core/testing';
import { convolve } from '@divconq/fft';
import { Matrix, multiply } from '@divconq/matrix';
import plugin, { ring } from '../dist/index.js';

const random = seededRandom(1);
const elements = (length) => Array.from({ length }, () => ring.sample(random));
const assertSame = (actual, expected) => assert.ok(expected.every((x, i) => ring.equals(actual[i], x)));

test('the ring obeys the laws that it claims', () => {
  assert.deepEqual(
    checkPlugin(plugin).failures.map(({ message }) => message),
    [],
  );
});

test('Karatsuba agrees with the schoolbook product', () => {
  const [a, b] = [elements(40), elements(33)];
  assertSame(convolve(a, b, { ring, algorithm: 'karatsuba' }), convolve(a, b, { ring, algorithm: 'schoolbook' }));
});

test('Strassen agrees with the classical product', () => {
  const a = Matrix.fromFlat(elements(81), 9, 9, { ring });
  assertSame(
    multiply(a, a, { algorithm: 'strassen', cutoff: 1 }).toFlat(),
    multiply(a, a, { algorithm: 'classical' }).toFlat(),
  );
});
