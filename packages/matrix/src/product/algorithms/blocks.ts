import { copyBlock } from '../../block.js';
import { addInto } from '../../entrywise.js';
import { type AnyMatrix, view, zeroMatrix } from '../../matrix.js';
import { annotateProduct, type Scheme } from '../detail.js';
import type { ProductContext, ProductProblem } from '../problem.js';

/** The blocks of the operands and of the result, each list row by row, and the recursive product of two blocks. */
export interface Partition {
  readonly a: AnyMatrix[];
  readonly b: AnyMatrix[];
  readonly c: AnyMatrix[];
  product(role: string, left: AnyMatrix, right: AnyMatrix): AnyMatrix;
}

/**
 * Cuts the largest evenly divisible part of a product into the scheme's blocks, and lets `fill` compute that part.
 * What is left over is peeled off as three thin products, which cost O(n²) in all:
 *
 *     A0 │ a     B0 │ b       A0·B0 + a·b′ │
 *     ───┴──  ·  ───┤     =   ─────────────┤ A·b
 *       a′       b′ │          a′·(B0; b′) │
 */
export function byBlocks(
  problem: ProductProblem,
  context: ProductContext,
  scheme: Scheme,
  fill: (blocks: Partition) => void,
): AnyMatrix {
  const { ring, a, b } = problem;
  const [down, through, across] = scheme.shape;
  const [m, k, n] = [a.rows - (a.rows % down), a.cols - (a.cols % through), b.cols - (b.cols % across)];
  // Too small for one set of blocks: a problem that has not shrunk goes to the base case.
  if (m * k * n === 0) return context.recurse(problem);

  const product: Partition['product'] = (role, left, right) => context.recurse({ ring, a: left, b: right }, role);
  const c = zeroMatrix(ring, a.rows, b.cols);
  const even = view(c, 0, 0, m, n);
  fill({
    a: cut(view(a, 0, 0, m, k), down, through),
    b: cut(view(b, 0, 0, k, n), through, across),
    c: cut(even, down, across),
    product,
  });

  const [rows, depth, cols] = [a.rows - m, a.cols - k, b.cols - n];
  if (depth > 0) addInto(even, even, product('peeled depth', view(a, 0, k, m, depth), view(b, k, 0, depth, n)));
  if (cols > 0) copyBlock(view(c, 0, n, c.rows, cols), product('peeled columns', a, view(b, 0, n, b.rows, cols)));
  if (rows > 0)
    copyBlock(view(c, m, 0, rows, n), product('peeled rows', view(a, m, 0, rows, a.cols), view(b, 0, 0, b.rows, n)));
  annotateProduct(context, problem, c, { scheme });
  return c;
}

function cut(matrix: AnyMatrix, down: number, across: number): AnyMatrix[] {
  const [rows, cols] = [matrix.rows / down, matrix.cols / across];
  const blocks: AnyMatrix[] = [];
  for (let i = 0; i < down; i++)
    for (let j = 0; j < across; j++) blocks.push(view(matrix, i * rows, j * cols, rows, cols));
  return blocks;
}
