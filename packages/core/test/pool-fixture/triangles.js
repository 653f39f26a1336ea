import { defineRing } from '@divconq/core';

const mod = (x) => ((x % 101) + 101) % 101;

/** Upper triangular 2 × 2 matrices modulo 101, as [a, b, d]. They do not commute. */
export const triangles = defineRing({
  name: 'triangles',
  module: import.meta.url,
  commutative: false,
  zero: [0, 0, 0],
  one: [1, 0, 1],
  add: (x, y) => [mod(x[0] + y[0]), mod(x[1] + y[1]), mod(x[2] + y[2])],
  neg: (x) => x.map((entry) => mod(-entry)),
  mul: (x, y) => [mod(x[0] * y[0]), mod(x[0] * y[1] + x[1] * y[2]), mod(x[2] * y[2])],
  equals: (x, y) => String(x) === String(y),
});
