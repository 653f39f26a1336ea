import { defineRing } from '@divconq/core';

export const parity = defineRing({
  name: 'parity',
  module: import.meta.url,
  commutative: true,
  zero: 0,
  one: 1,
  add: (a, b) => a ^ b,
  neg: (a) => a,
  mul: (a, b) => a & b,
});
