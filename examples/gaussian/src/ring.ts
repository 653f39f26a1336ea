import { defineRing, DivconqError, integers } from '@divconq/core';
import { gaussConvolution, type Gaussian, gaussMatrixProduct, STORAGE } from './gauss-trick.js';

/** An integer, an imaginary part, or both: `3`, `-i`, `2+5i`. */
const TEXT = /^(?:([+-]?\d+)(?![\di]))?(?:([+-]?)(\d*)i)?/;

function from(value: unknown): Gaussian {
  const { re, im } = typeof value === 'object' && value !== null ? (value as Gaussian) : { re: value, im: 0n };
  return { re: integers.from(re), im: integers.from(im) };
}

function parse(text: string): Gaussian {
  const compact = text.trim().replaceAll(/ ?([+-]) ?/g, '$1');
  const [read, re = '0', sign, digits] = TEXT.exec(compact)!;
  if (read === '' || read !== compact) {
    throw new DivconqError('PARSE_ERROR', `gaussians.parse: expected a value such as 2+5i, got "${text}"`, {
      position: read.length,
    });
  }
  return { re: BigInt(re), im: digits === undefined ? 0n : BigInt(sign + (digits || '1')) };
}

/** The ring ℤ[i] of complex numbers with integer parts. */
export const gaussians = defineRing({
  name: 'gaussians',
  module: import.meta.url,
  commutative: true,
  zero: from(0),
  one: from(1),
  add: (a, b) => ({ re: a.re + b.re, im: a.im + b.im }),
  neg: (a) => ({ re: -a.re, im: -a.im }),
  mul: (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re }),
  equals: (a, b) => a.re === b.re && a.im === b.im,
  conjugate: (a) => ({ re: a.re, im: -a.im }),
  from,
  parse,
  format: ({ re, im }) => (im === 0n ? `${re}` : `${re}${im < 0n ? '' : '+'}${im}i`),
  sample: (random) => ({ re: integers.sample!(random), im: integers.sample!(random) }),
  storage: STORAGE,
  algorithms: [gaussConvolution, gaussMatrixProduct],
});
