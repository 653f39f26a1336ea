import { createTrace, defineAlgorithm } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tile, trominoAt, trominoes, trominoTiling, verifyTiling } from '../src/index.js';
import { boards, codeOf, holesOf, piecesOf } from './support.js';

/** Whether any tiling exists, by tracking every outline that the covered cells can have. */
function exists(rows, cols, hole) {
  const holeAt = hole ? hole[0] * cols + hole[1] : -1;
  let outlines = new Set([0]);
  for (let at = 0; at < rows * cols; at++) {
    const [col, next] = [at % cols, new Set<number>()];
    const shapes = [
      ...(col < cols - 1
        ? [
            [1, cols],
            [1, cols + 1],
            [cols, cols + 1],
          ]
        : []),
      ...(col > 0 ? [[cols - 1, cols]] : []),
    ].filter((shape) => shape.every((offset) => at + offset < rows * cols && at + offset !== holeAt));
    for (const outline of outlines) {
      if (outline & 1 || at === holeAt) next.add(outline >> 1);
      else
        for (const [a, b] of shapes)
          if (!(outline & ((1 << a) | (1 << b)))) next.add((outline | (1 << a) | (1 << b)) >> 1);
    }
    outlines = next;
  }
  return outlines.size > 0;
}

function expectTiled(board, options?) {
  const tiling = tile(board, options);
  expect(verifyTiling(tiling).failures).toEqual([]);
  expect(tiling.cells.indexOf(-1)).toBe(board.hole ? board.hole[0] * board.cols + board.hole[1] : -1);
  return tiling;
}

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

describe('tile', () => {
  test('succeeds exactly where exhaustive search does, either way up', () => {
    for (let cols = 1; cols <= 7; cols++) {
      for (let rows = cols; rows <= (cols < 6 ? 17 : 10); rows++) {
        for (const hole of holesOf(rows, cols)) {
          const expected = (rows * cols - (hole ? 1 : 0)) % 3 === 0 && exists(rows, cols, hole);
          for (const board of [
            { rows, cols, hole },
            { rows: cols, cols: rows, hole: hole?.toReversed() },
          ]) {
            if (expected) expectTiled(board);
            else expect(codeOf(() => tile(board))).toBe('NO_SOLUTION');
          }
        }
      }
    }
  });

  test('tiles every board with sides from 6 to 14 whose cells divide by three, searching none over 11 × 11', () => {
    let largest = 0;
    for (let rows = 6; rows <= 14; rows++) {
      for (let cols = rows; cols <= 14; cols++) {
        for (const hole of holesOf(rows, cols).filter((hole) => (rows * cols - (hole ? 1 : 0)) % 3 === 0)) {
          const trace = createTrace();
          expectTiled({ rows, cols, hole }, { trace });
          for (const { children, size } of nodesOf(trace.root)) if (!children.length) largest = Math.max(largest, size);
        }
      }
    }
    expect(largest).toBe(121);
  });

  test('gives one tiling through the kernel, the steps, any cutoff and the iterator', () => {
    fc.assert(
      fc.property(boards(70), fc.nat(300), (board, cutoff) => {
        const tiling = expectTiled(board);
        expect(tile(board, { cutoff }).cells.join()).toBe(tiling.cells.join());
        expect(JSON.stringify([...trominoes(board)])).toBe(JSON.stringify(piecesOf(tiling)));
        expectTiled(board, { algorithm: 'bisect' });
      }),
      { seed: 1 },
    );
  });

  test('handles long thin boards and large ones', () => {
    for (const rows of [2, 5, 8]) expectTiled({ rows, cols: 30_002, hole: [1, 15_001] });
    expectTiled({ rows: 40_000, cols: 3 });
    expectTiled({ rows: 999, cols: 701 });
    expectTiled({ rows: 1024, cols: 1024, hole: [700, 3] });
  });

  test('numbers a chessboard from its centre, then quadrant by quadrant', () => {
    expect([...tile({ rows: 4, cols: 4, hole: [0, 0] }).cells]).toEqual([
      -1, 1, 2, 2, 1, 1, 0, 2, 3, 0, 0, 4, 3, 3, 4, 4,
    ]);
  });

  test.each([
    [{ rows: 4, cols: 4 }, /multiple of 3/],
    [{ rows: 1, cols: 6 }, /one cell wide/],
    [{ rows: 7, cols: 3 }, /must be even/],
    [{ rows: 2, cols: 5, hole: [0, 2] }, /2 wide/],
    [{ rows: 5, cols: 5, hole: [1, 1] }, /nine cells/],
    [{ rows: 5, cols: 8, hole: [2, 6] }, /5 wide/],
  ])('says why %j has no tiling', (board, reason) => expect(() => tile(board)).toThrow(reason));

  test('refuses bad input at once', () => {
    const bad = [undefined, null, '4', {}, [4, 4], ...[0, -3, 1.5, NaN, '6', 6n].map((rows) => ({ rows, cols: 6 }))];
    const holes = [null, [4, 0], [0, -1], [0.5, 0], [0], '00', { row: 0, col: 0 }];
    for (const board of [...bad, ...holes.map((hole) => ({ rows: 4, cols: 4, hole }))]) {
      for (const call of [tile, trominoes]) expect(codeOf(() => call(board))).toBe('INVALID_ARGUMENT');
    }
    expect(codeOf(() => tile({ rows: 2 ** 20, cols: 3 * 2 ** 20 }))).toBe('LIMIT_EXCEEDED');
    expect(codeOf(() => trominoes({ rows: 1e300, cols: 6 }))).toBe('LIMIT_EXCEEDED');
    for (const options of [null, { algorithm: 'halve' }, { cutoff: -1 }, { trace: true }]) {
      expect(codeOf(() => tile({ rows: 2, cols: 3 }, options))).toBe('INVALID_ARGUMENT');
    }
    expect(codeOf(() => tile({ rows: 6, cols: 6 }, { algorithm: 'quadrants' }))).toBe('UNSUPPORTED_RING');
  });
});

describe('a trace', () => {
  test('of a chessboard has four children a step and one piece a node', () => {
    const trace = createTrace();
    tile({ rows: 16, cols: 16, hole: [3, 9] }, { trace });
    expect(trace.root.children.map(({ role }) => role)).toEqual([
      'top-left',
      'top-right',
      'bottom-left',
      'bottom-right',
    ]);
    expect(nodesOf(trace.root).map(({ detail }) => detail.pieces.length)).toEqual(Array(85).fill(1));
  });

  test('holds every piece of any board under its number', () => {
    fc.assert(
      fc.property(boards(30), (board) => {
        const trace = createTrace();
        const expected = piecesOf(tile(board, { trace }));
        const drawn = [];
        for (const { detail } of nodesOf(structuredClone(trace.root))) {
          detail.pieces.forEach((piece, i) => (drawn[detail.first + i] = piece));
        }
        expect(drawn).toEqual(expected);
      }),
      { seed: 2, numRuns: 40 },
    );
  });
});

describe('vast boards', () => {
  test('trominoAt agrees with tile on every cell', () => {
    for (let order = 0; order <= 4; order++) {
      const side = 2 ** order;
      for (const hole of holesOf(side, side).filter((hole, i) => hole && (order < 4 || i % 23 === 0))) {
        const tiling = tile({ rows: side, cols: side, hole });
        const pieces = piecesOf(tiling);
        const found = Array.from(tiling.cells, (_, i) =>
          trominoAt(order, hole, [BigInt(i >> order), i % side])?.join(' '),
        );
        expect(found).toEqual(Array.from(tiling.cells, (piece) => pieces[piece]?.join(' ')));
      }
    }
  });

  test('trominoAt gives the same piece from each of its cells, at order 100,000', () => {
    const [order, half] = [100_000, 1n << 99_999n];
    for (const cell of [
      [half, half],
      [half / 3n, 12345n],
    ]) {
      const piece = trominoAt(order, [5n, half], cell);
      expect(piece).toContainEqual(cell);
      for (const other of piece) expect(trominoAt(order, [5n, half], other)).toEqual(piece);
    }
  });

  test('trominoAt refuses what is off the board', () => {
    for (const cell of [[4n, 0n], [0n, -1n], [0.5, 0], ['1', 1n], [1n], undefined]) {
      expect(codeOf(() => trominoAt(2, [0n, 0n], cell))).toBe('INVALID_ARGUMENT');
      expect(codeOf(() => trominoAt(2, cell, [0n, 0n]))).toBe('INVALID_ARGUMENT');
    }
    expect(codeOf(() => trominoAt(-1, [0n, 0n], [0n, 0n]))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => trominoAt(1e12, [0n, 0n], [0n, 0n]))).toBe('LIMIT_EXCEEDED');
  });

  test('trominoes starts at once, with pieces that do not overlap', () => {
    const side = Number.MAX_SAFE_INTEGER;
    for (const board of [
      { rows: side, cols: side, hole: [1, 1] },
      { rows: 5, cols: side - 1 },
      { rows: 2 ** 52, cols: 2 ** 52, hole: [0, 0] },
    ]) {
      const pieces = trominoes(board);
      const cells = Array.from({ length: 500 }, () => pieces.next().value).flat();
      expect(new Set(cells.map(String)).size).toBe(1500);
    }
  });
});

describe('the operation', () => {
  test.each(trominoTiling.algorithms)('passes the kit with $name', (algorithm) => {
    expect(checkAlgorithm(algorithm).failures).toEqual([]);
  });

  test('runs an outside algorithm at every level', () => {
    const peel = defineAlgorithm(trominoTiling, {
      name: 'peel',
      supports: ({ rows, cols, hole }) => !hole && rows % 2 === 0 && rows > 2 && cols % 3 === 0,
      run(problem, { recurse }) {
        recurse({ ...problem, rows: 2 });
        return recurse({ ...problem, top: problem.top + 2, rows: problem.rows - 2 });
      },
    });
    const trace = createTrace();
    expectTiled({ rows: 8, cols: 9 }, { algorithm: peel, trace });
    expect(nodesOf(trace.root).filter(({ label }) => label === 'peel')).toHaveLength(3);
  });

  test('catches an outside algorithm that leaves a gap or asks the impossible', () => {
    const idle = defineAlgorithm(trominoTiling, { name: 'idle', run: ({ canvas }) => canvas });
    const rash = defineAlgorithm(trominoTiling, {
      name: 'rash',
      run: (problem, { recurse }) => recurse({ ...problem, rows: 3 }),
    });
    expect(codeOf(() => tile({ rows: 6, cols: 99 }, { algorithm: idle }))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => tile({ rows: 6, cols: 99 }, { algorithm: rash }))).toBe('NO_SOLUTION');
    expect(checkAlgorithm(idle).ok).toBe(false);
  });
});
