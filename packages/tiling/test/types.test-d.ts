import { expectTypeOf, test } from 'vitest';
import { tile, type Tromino, trominoAt, trominoes, verifyTiling } from '../src/index.js';

test('coordinates are numbers on a stored board and bigints on a vast one', () => {
  expectTypeOf(tile({ rows: 4, cols: 4, hole: [0, 0] }).cells).toEqualTypeOf<Int32Array>();
  expectTypeOf([...trominoes({ rows: 2, cols: 3 })]).toEqualTypeOf<Tromino[]>();
  expectTypeOf(trominoAt(2, [0n, 0n], [1, 1])).toEqualTypeOf<Tromino<bigint> | undefined>();
});

test('a tiling from elsewhere may hold a plain array', () => {
  expectTypeOf(verifyTiling({ rows: 1, cols: 1, count: 0, cells: [-1] }).ok).toEqualTypeOf<boolean>();
});
