import { type AnyField, type Complex, complex, defineField, type Field, hasMagnitude, isField } from '@divconq/core';
import type { RootRing } from '../../roots/problem.js';
import { type Elements, noted, tabulate } from '../../sequences.js';
import { type ConvolutionAlgorithm, type ConvolutionProblem, longerLength } from '../problem.js';
import { multiplyInBlocks } from './blocks.js';
import { fft } from './fft.js';
import { blockLengthOf } from './transform-order.js';

/** The reals have no roots of unity but ±1, so a real field that no kernel may bypass borrows those of its pairs. */
export const realFft: ConvolutionAlgorithm<ConvolutionProblem & { readonly ring: AnyField }> = {
  name: 'fft',
  supports: ({ ring }) => !ring.exact && ring.zero === 0 && ring.one === 1 && isField(ring) && hasMagnitude(ring),
  run(problem, context) {
    const { ring, a, b } = problem;
    const blockLength = blockLengthOf(problem);
    if (blockLength < longerLength(problem)) return multiplyInBlocks(problem, blockLength, context);

    const widen = (values: Elements): Complex[] => Array.from(values, (re) => ({ re: re as number, im: 0 }));
    const pairs = fft.run({ ring: pairsOver(ring as Field<number>), a: widen(a), b: widen(b) }, context);
    const product = tabulate(ring, pairs.length, (k) => (pairs[k] as Complex).re);
    context.annotate?.(noted({ a, b, product }));
    return product;
  },
};

/** Complex numbers whose arithmetic is done by the given field. */
function pairsOver({ name, add, sub, neg, mul, div, from }: Field<number>): RootRing {
  const narrow = ({ re, im }: Complex): Complex => ({ re: from(re), im: from(im) });
  return defineField({
    name: `complex ${name}`,
    exact: false,
    zero: complex.zero,
    one: complex.one,
    equals: complex.equals,
    add: (x: Complex, y: Complex): Complex => ({ re: add(x.re, y.re), im: add(x.im, y.im) }),
    sub: (x: Complex, y: Complex): Complex => ({ re: sub(x.re, y.re), im: sub(x.im, y.im) }),
    neg: (x: Complex): Complex => ({ re: neg(x.re), im: neg(x.im) }),
    mul: (x: Complex, y: Complex): Complex => ({
      re: sub(mul(x.re, y.re), mul(x.im, y.im)),
      im: add(mul(x.re, y.im), mul(x.im, y.re)),
    }),
    inverse({ re, im }: Complex): Complex {
      const norm = add(mul(re, re), mul(im, im));
      return { re: div(re, norm), im: div(neg(im), norm) };
    },
    fromInteger: (n: number | bigint): Complex => narrow(complex.fromInteger(n)),
    rootOfUnity: (order: number, power: number): Complex => narrow(complex.rootOfUnity(order, power)!),
  });
}
