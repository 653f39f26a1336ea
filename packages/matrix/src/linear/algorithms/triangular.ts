import { type AnyMatrix, view } from '../../matrix.js';
import { traced, type Workspace } from '../workspace.js';

/** Where to cut `size` in two: near the middle, at a multiple of the leaf size. */
export const midpoint = (size: number, leaf: number): number => Math.ceil(size / (2 * leaf)) * leaf;

/** Substitution on a single, contiguous column is all dot products, and gains nothing by being divided. */
const isVector = (b: AnyMatrix): boolean => b.cols === 1 && b.stride === 1;

/**
 * B ← L⁻¹·B, where L has ones on its diagonal, and is read only below it.
 *
 *     L11  0      X1     B1        X1 = L11⁻¹ · B1
 *     L21 L22  ·  X2  =  B2        X2 = L22⁻¹ · (B2 − L21·X1)
 */
export function solveUnitLower(workspace: Workspace, l: AnyMatrix, b: AnyMatrix): void {
  const { arithmetic, field, leaf, trace } = workspace;
  const n = l.rows;
  const divides = n > leaf && !isVector(b);
  traced(trace, 'lower-solve', n, divides ? 'step' : 'base', () => {
    if (divides) {
      const h = midpoint(n, leaf);
      const [B1, B2] = [view(b, 0, 0, h, b.cols), view(b, h, 0, n - h, b.cols)];
      solveUnitLower(workspace, view(l, 0, 0, h, h), B1);
      workspace.subtractProduct(B2, view(l, h, 0, n - h, h), B1);
      solveUnitLower(workspace, view(l, h, h, n - h, n - h), B2);
      return;
    }
    for (let i = 1; i < n; i++) {
      const [row, at] = [l.offset + i * l.stride, b.offset + i * b.stride];
      if (isVector(b)) b.data[at] = field.sub(b.data[at], arithmetic.dot(l.data, row, b.data, b.offset, i));
      else
        for (let p = 0; p < i; p++)
          arithmetic.subtractMultiple(b.data, at, l.data[row + p], b.data, b.offset + p * b.stride, b.cols);
    }
  });
}

/**
 * B ← U⁻¹·B, where U has no zero on its diagonal, and is not read below it.
 *
 *     U11 U12     X1     B1        X2 = U22⁻¹ · B2
 *      0  U22  ·  X2  =  B2        X1 = U11⁻¹ · (B1 − U12·X2)
 */
export function solveUpper(workspace: Workspace, u: AnyMatrix, b: AnyMatrix): void {
  const { arithmetic, field, leaf, trace } = workspace;
  const n = u.rows;
  const divides = n > leaf && !isVector(b);
  traced(trace, 'upper-solve', n, divides ? 'step' : 'base', () => {
    if (divides) {
      const h = midpoint(n, leaf);
      const [B1, B2] = [view(b, 0, 0, h, b.cols), view(b, h, 0, n - h, b.cols)];
      solveUpper(workspace, view(u, h, h, n - h, n - h), B2);
      workspace.subtractProduct(B1, view(u, 0, h, h, n - h), B2);
      solveUpper(workspace, view(u, 0, 0, h, h), B1);
      return;
    }
    for (let i = n - 1; i >= 0; i--) {
      const [row, at] = [u.offset + i * u.stride, b.offset + i * b.stride];
      if (isVector(b))
        b.data[at] = field.sub(b.data[at], arithmetic.dot(u.data, row + i + 1, b.data, at + 1, n - i - 1));
      else
        for (let p = i + 1; p < n; p++)
          arithmetic.subtractMultiple(b.data, at, u.data[row + p], b.data, b.offset + p * b.stride, b.cols);
      arithmetic.divide(b.data, at, u.data[row + i], b.cols);
    }
  });
}
