// The recursion meets only a few shapes of region at each depth. The first region of a shape is divided; every later
// one is a copy of it with a constant added to the numbers, made in one streaming pass.
import { divide } from '../algorithms/divide.js';
import { type Canvas, detailOf, type TilingAlgorithm } from '../problem.js';
import { type Region, shapeOf } from '../shapes.js';

/** Where a shape was first tiled. */
interface Original {
  readonly corner: number;
  readonly first: number;
}

export const stamp: TilingAlgorithm = {
  name: 'stamp',
  kernel: true,
  run(problem, { annotate }) {
    annotate?.({ ...detailOf(problem), engine: 'typescript' });
    fill(problem.canvas, problem, new Map());
    return problem.canvas;
  },
};

function fill(canvas: Canvas, region: Region, originals: Map<string, Original>): void {
  const shape = shapeOf(region);
  const original = originals.get(shape);
  if (original) return copy(canvas, region, original);
  originals.set(shape, { corner: region.top * canvas.cols + region.left, first: canvas.count });
  const { pieces, parts } = divide(region);
  for (const piece of pieces) canvas.place(piece);
  for (const [, part] of parts) fill(canvas, part, originals);
}

function copy(canvas: Canvas, { top, left, rows, cols, hole }: Region, original: Original): void {
  const { cells, cols: stride } = canvas;
  const corner = top * stride + left;
  const holeAt = hole ? hole[0] * stride + hole[1] : corner;
  const underHole = cells[holeAt];
  const shift = canvas.count - original.first;
  for (let row = 0; row < rows; row++)
    copyRow(cells, original.corner + row * stride, corner + row * stride, cols, shift);
  if (hole) cells[holeAt] = underHole;
  canvas.count += Math.floor((rows * cols) / 3);
}

/** Unrolled, and with `| 0` in place of overflow checks, since this loop is nearly all of the time. */
function copyRow(cells: Int32Array, from: number, to: number, length: number, shift: number): void {
  const end = to + length;
  for (; to < end - 3; from = (from + 4) | 0, to = (to + 4) | 0) {
    cells[to] = (cells[from] + shift) | 0;
    cells[(to + 1) | 0] = (cells[(from + 1) | 0] + shift) | 0;
    cells[(to + 2) | 0] = (cells[(from + 2) | 0] + shift) | 0;
    cells[(to + 3) | 0] = (cells[(from + 3) | 0] + shift) | 0;
  }
  while (to < end) cells[to++] = cells[from++] + shift;
}
