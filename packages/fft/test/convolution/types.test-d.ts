import {
  type Complex,
  type ComplexArray,
  defineAlgorithm,
  integers,
  minPlus,
  modular,
  primeField,
  type Rational,
  rationals,
  type Ring,
} from '@divconq/core';
import { expectTypeOf, it } from 'vitest';
import {
  convolution,
  convolve,
  convolve2d,
  createConvolver,
  evaluateAtRoots,
  ntt,
  polynomials,
} from '../../src/index.js';

it('the result type flows from the ring', () => {
  expectTypeOf(convolve([1], [2], { ring: modular(7) })).toEqualTypeOf<Uint32Array>();
  expectTypeOf(convolve([1], [2], { ring: modular(7n), mode: 'same' })).toEqualTypeOf<bigint[]>();
  expectTypeOf(convolve([1], [2], { ring: rationals })).toEqualTypeOf<Rational[]>();
  expectTypeOf(convolve([1], [2], { ring: minPlus })).toEqualTypeOf<Float64Array>();
  expectTypeOf(convolve2d([1], [1, 1], [2], [1, 1], { ring: integers }).data).toEqualTypeOf<bigint[]>();
  expectTypeOf(createConvolver([1], { ring: modular(7) }).push([1])).toEqualTypeOf<Uint32Array>();
  expectTypeOf(evaluateAtRoots([1], { ring: primeField(17) })).toEqualTypeOf<Uint32Array>();
  expectTypeOf(ntt([1], primeField(17n))).toEqualTypeOf<bigint[]>();
});

it('polynomials are a ring of coefficient arrays', () => {
  const P = polynomials(primeField(7));
  expectTypeOf(P.mul([1], P.one)).toEqualTypeOf<Uint32Array>();
  expectTypeOf(P.evaluate([1], 2)).toEqualTypeOf<number>();
  expectTypeOf(convolve([P.one], [P.one], { ring: P })).toEqualTypeOf<Uint32Array[]>();
  expectTypeOf(polynomials(polynomials(integers)).parse('y')).toEqualTypeOf<bigint[][]>();
});

it('without a ring it flows from the inputs', () => {
  const singles = new Float32Array(1);
  expectTypeOf(convolve([1], singles, { algorithm: 'fft' })).toEqualTypeOf<Float64Array>();
  expectTypeOf(convolve(singles, singles)).toEqualTypeOf<Float32Array>();
  expectTypeOf(convolve([1n], [])).toEqualTypeOf<bigint[]>();
  expectTypeOf(convolve([{ re: 1, im: 0 }], [2])).toEqualTypeOf<Complex[]>();
  expectTypeOf(convolve({ re: [1], im: [0] }, [2])).toEqualTypeOf<ComplexArray>();
  expectTypeOf(convolve({ re: singles, im: singles }, singles)).toEqualTypeOf<ComplexArray<Float32Array>>();
});

it('generic code keeps its own array type', () => {
  const square = <T, A>(ring: Ring<T, A>, p: ArrayLike<T>): A => convolve(p, p, { ring });
  expectTypeOf(square(integers, [1n])).toEqualTypeOf<bigint[]>();
});

it('an outside algorithm is accepted and a misspelt name is not', () => {
  const algorithm = defineAlgorithm(convolution, { name: 'swap', run: ({ ring, a, b }) => convolve(b, a, { ring }) });
  convolve([1], [2], { algorithm });
  // @ts-expect-error: there is no such algorithm
  convolve([1], [2], { algorithm: 'karatsube' });
});
