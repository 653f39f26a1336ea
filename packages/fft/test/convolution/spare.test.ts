import { primeField } from '@divconq/core';
import { expect, test } from 'vitest';
import { convolution, convolve } from '../../src/index.js';

const ring = primeField(998244353);
const residues = (length) => Uint32Array.from({ length }, (_, i) => (i * i * 7919 + 1) % ring.modulus);

test('the NTT fills a spare array, even one that holds its operands', () => {
  const memory = residues(700);
  const [a, b, spare] = [memory.subarray(0, 300), memory.subarray(300), memory.subarray(0, 699)];
  const expected = convolve(a, b, { ring, algorithm: 'schoolbook' });
  expect(convolution.solve({ ring, a, b, spare })).toBe(spare);
  expect(spare).toEqual(expected);
});

test('a spare array of another length is left alone', () => {
  const [a, spare] = [residues(300), new Uint32Array(600)];
  expect(convolution.solve({ ring, a, b: a, spare })).toEqual(convolve(a, a, { ring, algorithm: 'schoolbook' }));
  expect(spare).toEqual(new Uint32Array(600));
});
