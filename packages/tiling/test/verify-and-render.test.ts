import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tile, toSvg, toText, verifyTiling } from '../src/index.js';
import { boards, codeOf, piecesOf } from './support.js';

test.each([
  ['every piece is an L', 2, 3, 2, [0, 0, 0, 1, 1, 1]],
  ['every piece is an L', 3, 3, 3, [1, 1, 0, 0, 1, 0, 2, 2, 2]],
  ['every piece has three cells', 2, 2, 2, [0, 0, 0, -1]],
  ['there is at most one hole', 2, 3, 1, [0, 0, -1, 0, -1, -1]],
  ['every cell holds −1 or the number of a piece', 2, 2, 1, [0, 0, 0, 1]],
  ['every cell holds −1 or the number of a piece', 2, 2, 1, [0, 0, 0, '0']],
  ['there are rows × cols cells', 2, 2, 1, [0, 0, 0]],
  ['there are no more pieces than cells', 2, 2, 1e15, [0, 0, 0, -1]],
])('verifyTiling reports that not %s', (law, rows, cols, count, cells) => {
  const { ok, failures } = verifyTiling({ rows, cols, count, cells });
  expect([ok, failures[0].law]).toEqual([false, law]);
});

test('verifyTiling judges a swap of two cells as the bounding boxes do', () => {
  const spans = (piece, axis) => Math.max(...piece.map((c) => c[axis])) - Math.min(...piece.map((c) => c[axis]));
  fc.assert(
    fc.property(boards(8), fc.nat(), fc.nat(9), (board, from, step) => {
      const tiling = tile(board);
      const { cells } = tiling;
      const [i, j] = [from % cells.length, (from + step) % cells.length];
      [cells[i], cells[j]] = [cells[j], cells[i]];
      expect(verifyTiling(tiling).ok).toBe(piecesOf(tiling).every((p) => spans(p, 0) === 1 && spans(p, 1) === 1));
    }),
    { seed: 3, numRuns: 500 },
  );
});

/** Whether the centre of a cell is inside a path of horizontal and vertical moves, by counting crossings. */
function covers(path, row, col) {
  let [x, y] = path.match(/\d+/g).map(Number);
  const top = y;
  let inside = false;
  for (const [, move, length] of path.matchAll(/([hvz])(-?\d*)/g)) {
    const next = move === 'v' ? y + Number(length) : move === 'z' ? top : y;
    if (move === 'h') x += Number(length);
    if (x > col && y > row !== next > row) inside = !inside;
    y = next;
  }
  return inside;
}

test('toSvg draws each piece over its cells, in a colour that no neighbour has', () => {
  fc.assert(
    fc.property(fc.oneof(boards(13), fc.constantFrom({ rows: 6, cols: 2 }, { rows: 2, cols: 6 })), (board) => {
      const tiling = tile(board);
      const { cols, cells, count } = tiling;
      const paths = [...toSvg(tiling).matchAll(/<path d="(.*?)" fill="(#\w{6})"/g)];
      expect(paths).toHaveLength(count);
      const drawn = piecesOf(tiling).map((piece) => paths.find(([, d]) => piece.every(([i, j]) => covers(d, i, j))));
      expect(new Set(drawn.filter(Boolean)).size).toBe(count);
      cells.forEach((piece, i) => {
        for (const other of [cells[i + cols], (i + 1) % cols ? cells[i + 1] : -1]) {
          if (piece >= 0 && other >= 0 && other !== piece) expect(drawn[piece][2]).not.toBe(drawn[other][2]);
        }
      });
    }),
    { seed: 4, numRuns: 25 },
  );
});

test('toSvg sizes the image by its cells', () => {
  expect(toSvg(tile({ rows: 2, cols: 3 }), { cellSize: 10 })).toContain('width="30" height="20" viewBox="0 0 3 2"');
});

test('toText draws the walls and the hole', () => {
  expect(toText(tile({ rows: 2, cols: 2, hole: [0, 1] })).split('\n')).toEqual([
    '┌───┬───┐',
    '│   │ ╳ │',
    '│   └───┤',
    '│       │',
    '└───────┘',
  ]);
});

test('what is not a tiling is refused', () => {
  const right = tile({ rows: 2, cols: 3 });
  for (const bad of [
    undefined,
    null,
    'x',
    {},
    { ...right, rows: '2' },
    { ...right, count: -1 },
    { ...right, cells: 6 },
  ]) {
    for (const call of [verifyTiling, toSvg, toText]) expect(codeOf(() => call(bad))).toBe('INVALID_ARGUMENT');
  }
  for (const call of [toSvg, toText]) {
    expect(codeOf(() => call({ ...right, cells: [0, 0, 0, 1, 1, 1] }))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => call({ ...right, rows: 1e7 }))).toBe('LIMIT_EXCEEDED');
  }
  for (const cellSize of [0, NaN, '9']) expect(codeOf(() => toSvg(right, { cellSize }))).toBe('INVALID_ARGUMENT');
});
