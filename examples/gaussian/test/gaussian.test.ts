import { counting, createTrace, seededRandom } from '@divconq/core';
import { checkPlugin } from '@divconq/core/testing';
import { convolve } from '@divconq/fft';
import { Matrix, multiply } from '@divconq/matrix';
import { expect, test } from 'vitest';
import plugin, { gaussians as ring } from '../src/index.js';

const random = seededRandom(1);
const list = (length) => Array.from({ length }, () => ring.sample!(random));

test('the plugin passes the kit', () => {
  expect(checkPlugin(plugin).failures).toEqual([]);
});

test("'auto' convolves in three integer products", () => {
  const [a, b, trace] = [list(90), list(70), createTrace()];
  expect(convolve(a, b, { ring, trace })).toEqual(convolve(a, b, { ring, algorithm: 'schoolbook' }));
  expect([trace.root.label, trace.root.children.length]).toEqual(['gauss-trick', 3]);
});

test("'auto' multiplies matrices in three integer products", () => {
  const [a, b, trace] = [
    Matrix.fromFlat(list(35), 5, 7, { ring }),
    Matrix.fromFlat(list(21), 7, 3, { ring }),
    createTrace(),
  ];
  expect(multiply(a, b, { trace }).toArray()).toEqual(multiply(a, b, { algorithm: 'classical' }).toArray());
  expect([trace.root.label, trace.root.children.length]).toEqual(['gauss-trick', 3]);
});

test('the trick does not bypass a counting ring', () => {
  const counted = counting(ring);
  convolve(list(3), list(3), { ring: counted });
  expect(counted.counts.mul).toBe(9);
});

test('text is read as people write it', () => {
  expect(['3', '-i', '12i', ' 2 + 5i', '-1-i'].map(ring.parse).map(ring.format)).toEqual([
    '3',
    '0-1i',
    '0+12i',
    '2+5i',
    '-1-1i',
  ]);
  for (const text of ['', '1.5', 'i+1', '1 2']) expect(() => ring.parse(text)).toThrow('expected a value');
});
