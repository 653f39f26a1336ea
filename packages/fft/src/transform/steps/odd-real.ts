// Real transforms of odd length, whose samples do not split into pairs.
import { FFT_ODD_REAL_FROM } from '../../thresholds.js';
import { isSmooth, paddedLength, radicesOf } from '../recipe.js';
import { rootsOfOrder } from '../twiddles.js';
import type { Workspace } from '../workspace.js';
import { bluestein } from './bluestein.js';
import { complexTransform } from './complex.js';
import { stockham } from './passes.js';
import { otherBuffer, type RealTransform, type Transform } from './transform.js';

export function oddReal(space: Workspace, length: number): RealTransform {
  const bins = (length + 1) / 2;
  if (!isSmooth(length)) {
    // Only half of Bluestein's convolution is wanted, so it needs a quarter less room.
    const padded = space.cached(complexTransform, paddedLength(length + bins - 1));
    return widened(space, bluestein(space, length, padded, bins));
  }
  if (length < FFT_ODD_REAL_FROM) return widened(space, space.cached(complexTransform, length));
  let rows = Math.floor(Math.sqrt(length));
  while (length % rows !== 0) rows--;
  return halved(space, rows, length / rows);
}

/** The samples go in as complex numbers. */
function widened(space: Workspace, { length, gap, run }: Transform): RealTransform {
  const { kernel } = space;
  const bins = (length + 1) / 2;
  return withInverse(space, length, gap, (data, spare, factor) => {
    space.heap.fill(0, data + gap, data + gap + length);
    const result = run(data, spare);
    kernel.copyBlock(result, gap, result, gap, 2, bins, factor, false);
    space.heap[result + gap] = 0;
    return result;
  });
}

/**
 * The Cooley–Tukey step on the samples as a matrix, with both stages at half their size. The columns are real, so the
 * left ones go in as real parts and the right ones as imaginary parts. The lower rows of their spectra are conjugates
 * of the upper rows, so only those are twiddled and transformed, and bin j + rows·k comes from row j or row rows − j.
 */
function halved(space: Workspace, rows: number, cols: number): RealTransform {
  const { kernel } = space;
  const [upper, left] = [(rows + 1) / 2, (cols + 1) / 2];
  const gap = space.padded(Math.max(rows * left, upper * cols) + left);
  const down = stockham(space, rows * left, radicesOf(rows), gap);
  const across = stockham(space, cols * upper, radicesOf(cols), gap);
  const twiddles = space.table(2 * gap);
  const root = rootsOfOrder(rows * cols);
  for (let j = 0, at = twiddles; j < upper; j++) {
    for (let p = 0; p < cols; p++, at++) root(j * p, space.heap, at, at + gap);
  }

  const transformColumns = (data: number, spare: number): number => {
    kernel.copyBlock(data, cols, spare, left, rows, left, 0.5, false);
    kernel.copyBlock(data + left, cols, spare + gap, left, rows, left - 1, 0.5, false);
    const { heap } = space;
    for (let j = 1; j <= rows; j++) heap[spare + gap + j * left - 1] = 0;
    const z = down.run(spare, data);
    const to = otherBuffer(z, data, spare);
    // With row 0 repeated at the end, the left spectra are z[j] + z̄[rows − j] and the right ones i·(z̄[rows − j] − z[j]).
    const mirror = z + rows * left;
    kernel.copyBlock(z, gap, mirror, gap, 2, left, 1, false);
    kernel.addBlocks(z, left, mirror, -left, to, cols, upper, left, 1);
    kernel.addBlocks(z + gap, left, mirror + gap, -left, to + gap, cols, upper, left, -1);
    kernel.addBlocks(z + gap, left, mirror + gap, -left, to + left, cols, upper, left - 1, 1);
    kernel.addBlocks(mirror, -left, z, left, to + gap + left, cols, upper, left - 1, -1);
    return to;
  };

  return withInverse(space, rows * cols, gap, (data, spare, factor) => {
    const columns = transformColumns(data, spare);
    const transposed = otherBuffer(columns, data, spare);
    kernel.multiply(columns, gap, twiddles, gap, upper * cols, false);
    kernel.transpose(columns, cols, transposed, upper, upper, cols);
    kernel.transpose(columns + gap, cols, transposed + gap, upper, upper, cols);
    const y = across.run(transposed, columns);
    const result = otherBuffer(y, data, spare);
    const last = y + cols * upper - 1;
    kernel.copyBlock(y, upper, result, rows, left, upper, factor, false);
    kernel.copyBlock(y + gap, upper, result + gap, rows, left, upper, factor, false);
    kernel.copyBlock(last, -upper, result + upper, rows, left - 1, upper - 1, factor, true);
    kernel.copyBlock(last + gap, -upper, result + gap + upper, rows, left - 1, upper - 1, -factor, true);
    space.heap[result + gap] = 0;
    return result;
  });
}

/** The Hartley transform, Re X[k] − Im X[k], is real and its own inverse, so the forward transform serves both ways. */
function withInverse(space: Workspace, length: number, gap: number, forward: RealTransform['forward']): RealTransform {
  const { kernel } = space;
  const bins = (length + 1) / 2;
  const toHartley = (spectrum: number, to: number): void => {
    kernel.addBlocks(spectrum, 0, spectrum + gap, 0, to, 0, 1, bins, -1);
    kernel.addBlocks(spectrum, 0, spectrum + gap, 0, spectrum, 0, 1, bins, 1);
    kernel.copyBlock(spectrum + bins - 1, 0, to + bins, 0, 1, bins - 1, 1, true);
  };
  const inverse = (data: number, spare: number, factor: number): number => {
    space.heap[data + gap] = 0;
    toHartley(data, spare);
    const spectrum = forward(spare, data, factor);
    const result = otherBuffer(spectrum, data, spare);
    toHartley(spectrum, result);
    return result;
  };
  return { length, gap, forward, inverse };
}
