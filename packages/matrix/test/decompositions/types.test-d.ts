import { type Complex, rationals, type Rational } from '@divconq/core';
import { expectTypeOf, test } from 'vitest';
import { cholesky, eigen, eigenSymmetric, leastSquares, Matrix, parseMatrixMarket, qr, svd } from '../../src/index.js';

test('results follow the ring of the matrix', () => {
  const real = Matrix.from([[1]]);
  const single = Matrix.from([new Float32Array(1)]);
  const complex = Matrix.from([[{ re: 1, im: 0 }]]);
  const exact = Matrix.from([[1]], { ring: rationals });
  expectTypeOf(svd(single).values).toEqualTypeOf<Float32Array>();
  expectTypeOf(eigenSymmetric(complex).values).toEqualTypeOf<Float64Array>();
  expectTypeOf(eigenSymmetric(complex).vectors).toEqualTypeOf(complex);
  expectTypeOf(eigen(real).values).toEqualTypeOf<Complex[]>();
  expectTypeOf(qr(real).solve([1])).toEqualTypeOf<Float64Array>();
  expectTypeOf(cholesky(real).solve(real)).toEqualTypeOf(real);
  expectTypeOf(leastSquares(exact, [1]).solution).toEqualTypeOf<Rational[]>();
  expectTypeOf(parseMatrixMarket('', { ring: rationals })).toEqualTypeOf(exact);
  expectTypeOf(svd(real, { vectors: false }).u).toBeNullable();
  svd(parseMatrixMarket(''));
  // @ts-expect-error A rational matrix has no rational singular values.
  svd(exact);
});
