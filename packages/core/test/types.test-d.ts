import { expectTypeOf, test } from 'vitest';
import {
  type AnyAlgorithm,
  type AnyRing,
  type AnySemiring,
  counting,
  defineAlgorithm,
  defineField,
  definePlugin,
  defineRing,
  type Field,
  hasRootsOfUnity,
  integers,
  isField,
  minPlus,
  modular,
  type Operation,
  overRing,
  primeField,
  type Ring,
  type Semiring,
} from '../src/index.js';

declare function arrayOf<T, A = T[]>(ring: Semiring<T, A>): A;
declare const sum: Operation<{ ring: AnySemiring; values: ArrayLike<unknown> }, unknown>;

test('the array type flows from the ring', () => {
  expectTypeOf(arrayOf(modular(7))).toEqualTypeOf<Uint32Array>();
  expectTypeOf(arrayOf(primeField(7n))).toEqualTypeOf<bigint[]>();
  expectTypeOf(arrayOf(minPlus)).toEqualTypeOf<Float64Array>();
  expectTypeOf(arrayOf(counting(primeField(7)))).toEqualTypeOf<Uint32Array>();
});

test('a defined ring has the element type and the abilities of its definition', () => {
  const essentials = { name: 'parity', zero: 0, one: 1 };
  const ring = defineRing({
    ...essentials,
    commutative: true,
    add: (a, b) => a ^ b,
    neg: (a) => a,
    mul: (a, b) => a & b,
  });
  expectTypeOf(ring).toExtend<Ring<number>>();
  expectTypeOf(ring).not.toHaveProperty('parse');
  expectTypeOf(arrayOf(ring)).toEqualTypeOf<number[]>();

  const field = defineField({
    ...essentials,
    add: (a, b) => a ^ b,
    neg: (a) => a,
    mul: (a, b) => a & b,
    inverse: (a) => a,
    format: (a) => a.toFixed(),
    createArray: (length) => new Uint8Array(length),
  });
  expectTypeOf(field.format).toEqualTypeOf<(a: number) => string>();
  expectTypeOf(arrayOf(field)).toExtend<Uint8Array>();
});

test('guards narrow a ring and keep what was known', () => {
  const ring: Ring<bigint> = integers as Ring<bigint>;
  if (isField(ring)) expectTypeOf(ring).toExtend<Field<bigint>>();
  if (hasRootsOfUnity(ring)) expectTypeOf(ring.sub(ring.rootOfUnity(2, 1)!, 1n)).toEqualTypeOf<bigint>();
});

test('a guard in supports narrows the problem that run receives', () => {
  const guarded = defineAlgorithm(sum, {
    name: 'guarded',
    supports: overRing,
    run: ({ ring }) => expectTypeOf(ring).toExtend<AnyRing>(),
  });
  const plain = defineAlgorithm(sum, {
    name: 'plain',
    supports: ({ ring }) => ring.commutative,
    run: ({ ring }) => expectTypeOf(ring).toEqualTypeOf<AnySemiring>(),
  });
  expectTypeOf(definePlugin({ name: 'both', rings: [integers], algorithms: [guarded, plain] }).algorithms).toExtend<
    readonly AnyAlgorithm[]
  >();
});
