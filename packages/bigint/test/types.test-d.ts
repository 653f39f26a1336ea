import { defineAlgorithm } from '@divconq/core';
import { expectTypeOf, test } from 'vitest';
import { divmod, integerProduct, multiply, toomCook } from '../src/index.js';

test('algorithms are named or given as values', () => {
  const own = defineAlgorithm(integerProduct, { name: 'own', run: ({ a, b }) => a * b });
  expectTypeOf(multiply(2n, 3n, { algorithm: own })).toEqualTypeOf<bigint>();
  expectTypeOf(multiply(2n, 3n, { algorithm: toomCook(5) })).toEqualTypeOf<bigint>();
  expectTypeOf(divmod(7n, 2n).remainder).toEqualTypeOf<bigint>();
  // @ts-expect-error The name is misspelt.
  multiply(2n, 3n, { algorithm: 'karatsube' });
  // @ts-expect-error Operands are bigints.
  multiply(2, 3);
});
