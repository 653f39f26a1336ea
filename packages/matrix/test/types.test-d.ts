import { type Complex, type ComplexArray, minPlus, modular, primeField, type Rational, rationals } from '@divconq/core';
import { expectTypeOf, it } from 'vitest';
import { determinant, dot, lu, matrices, Matrix, multiply, solve } from '../src/index.js';

it('takes the types of entries and arrays from the ring', () => {
  const residues = Matrix.from([[1]], { ring: modular(7) });
  expectTypeOf(multiply(residues, residues).toFlat()).toEqualTypeOf<Uint32Array>();
  expectTypeOf(Matrix.from([[1]])).toEqualTypeOf<Matrix>();
  expectTypeOf(Matrix.from([[1n]])).toEqualTypeOf<Matrix<bigint>>();
  expectTypeOf(Matrix.fromFlat(new Float32Array(1), 1, 1).toFlat()).toEqualTypeOf<Float32Array>();
  expectTypeOf(determinant(Matrix.identity(2, { ring: rationals }))).toEqualTypeOf<Rational>();
  expectTypeOf(dot([1n], [2n])).toEqualTypeOf<bigint>();
  expectTypeOf(matrices(rationals, 2).one.get(0, 0)).toEqualTypeOf<Rational>();
  expectTypeOf(matrices(minPlus, 2)).not.toHaveProperty('sub');
});

it('answers a system in the kind of its right-hand side', () => {
  const a = Matrix.identity(1, { ring: primeField(7) });
  const z = Matrix.from([[{ re: 1, im: 1 }]]);
  expectTypeOf(solve(a, [1])).toEqualTypeOf<Uint32Array>();
  expectTypeOf(lu(a).solve(a)).toEqualTypeOf<Matrix<number, Uint32Array>>();
  expectTypeOf(solve(z, [1])).toEqualTypeOf<Complex[]>();
  expectTypeOf(solve(z, { re: [1], im: [0] })).toEqualTypeOf<ComplexArray>();
});

it('refuses a misspelt algorithm and operands over different rings', () => {
  // @ts-expect-error There is no such algorithm.
  multiply(Matrix.identity(1), Matrix.identity(1), { algorithm: 'strasen' });
  // @ts-expect-error Numbers and bigints do not mix.
  multiply(Matrix.identity(1), Matrix.from([[1n]]));
});
