import { expectTypeOf, test } from 'vitest';
import { argsort, countInversions, largest, mergeSort, quantile, select, selectInPlace } from '../src/index.js';

declare const people: readonly { name: string; born: Date }[];
declare const floats: Float32Array;

test('results keep the type of the input', () => {
  expectTypeOf(mergeSort(floats)).toEqualTypeOf<Float32Array>();
  expectTypeOf(largest(['a', 'b'], 1)).toEqualTypeOf<string[]>();
  expectTypeOf(selectInPlace(floats, 1)).toEqualTypeOf<number>();
  expectTypeOf(quantile(floats, 0.5)).toEqualTypeOf<number>();
  expectTypeOf(quantile(floats, [0.5])).toEqualTypeOf<number[]>();
});

test('callbacks are typed by the elements and their keys', () => {
  type Person = (typeof people)[number];
  expectTypeOf(select(people, 0, { key: ({ name }) => name })).toEqualTypeOf<Person>();
  expectTypeOf(mergeSort(people, { compare: (a, b) => a.name.localeCompare(b.name) })).toEqualTypeOf<Person[]>();
  expectTypeOf(argsort(people, { key: ({ born }) => born, compare: (a, b) => +a - +b })).toEqualTypeOf<Uint32Array>();
  expectTypeOf(mergeSort([1, 2], { compare: (a, b) => b - a })).toEqualTypeOf<number[]>();
});

test('elements with no order of their own need one', () => {
  // @ts-expect-error -- there is neither compare nor key
  select(people, 0);
  // @ts-expect-error -- a date is not comparable
  countInversions(people, { key: ({ born }) => born });
});
