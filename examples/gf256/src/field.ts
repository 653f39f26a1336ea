import { defineField, DivconqError, integers } from '@divconq/core';
import { byteProduct, STORAGE } from './byte-product.js';
import { EXP, LOG, mul } from './tables.js';

function from(value: unknown): number {
  if (typeof value === 'number' && (value & 0xff) === value) return value & 0xff;
  throw new DivconqError('INVALID_ARGUMENT', `GF(256): value must be a byte, got ${String(value)}`);
}

/** The field of 256 elements. A byte's bits are the coefficients of a polynomial over GF(2). */
export const gf256 = defineField({
  name: 'GF(256)',
  module: import.meta.url,
  zero: 0,
  one: 1,
  add: (a, b) => a ^ b,
  sub: (a, b) => a ^ b,
  neg: (a) => a,
  mul,
  inverse: (a) => EXP[255 - LOG[a]],
  rootOfUnity: (order, power) =>
    255 % order === 0 ? EXP[(255 / order) * (((power % order) + order) % order)] : undefined,
  from,
  parse: (text) => from(Number(integers.parse(text))),
  format: (a) => String(a),
  sample: (random) => Math.floor(random() * 256),
  createArray: (length) => new Uint8Array(length),
  storage: STORAGE,
  algorithms: [byteProduct],
});
