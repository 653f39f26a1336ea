import { counting, integers } from '@divconq/core';
import { checkPlugin } from '@divconq/core/testing';
import { Matrix, multiply } from '@divconq/matrix';
import { expect, test } from 'vitest';
import plugin, { laderman } from '../src/index.js';

test('the plugin passes the kit', () => {
  expect(checkPlugin(plugin).failures).toEqual([]);
});

test.each([
  [3, 23],
  [9, 23 ** 2],
  [27, 23 ** 3],
])('a product of side %d takes %d multiplications', (n, count) => {
  const ring = counting(integers);
  const a = Matrix.fromFlat(
    Array.from({ length: n * n }, (_, i) => i - 7),
    n,
    n,
    { ring },
  );
  const product = multiply(a, a, { algorithm: laderman, cutoff: 1 });
  expect(ring.counts.mul).toBe(count);
  expect(product.toArray()).toEqual(multiply(a, a, { algorithm: 'classical' }).toArray());
});
