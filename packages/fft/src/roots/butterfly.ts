import type { Sequence } from '@divconq/core';
import type { RootRing } from './problem.js';
import { twiddles } from './twiddles.js';

/** Transforms, in place, the elements of `values` at start, start + stride, …, as many as the radix. */
export type Butterfly = (values: Sequence<unknown>, start: number, stride: number) => void;

/** The plain transform of `radix` elements. Of two, it is (x, y) ↦ (x + y, x − y), since ω = −1. */
export function butterflyOf(ring: RootRing, radix: number): Butterfly {
  if (radix === 2) {
    return (values, start, stride) => {
      const x = values[start];
      const y = values[start + stride];
      values[start] = ring.add(x, y);
      values[start + stride] = ring.sub(x, y);
    };
  }
  const twiddle = twiddles(ring, radix);
  const x = new Array<unknown>(radix);
  return (values, start, stride) => {
    for (let j = 0; j < radix; j++) x[j] = values[start + j * stride];
    for (let k = 0; k < radix; k++) {
      let value = x[0];
      for (let j = 1; j < radix; j++) value = ring.add(value, twiddle(x[j], (j * k) % radix));
      values[start + k * stride] = value;
    }
  };
}

/** In a trace, the role of the elements whose index is r modulo the radix. */
export const residueRole = (r: number, radix: number): string =>
  radix === 2 ? ['even', 'odd'][r] : `${r} mod ${radix}`;
