import { type AnySemiring, DivconqError, type Sequence } from '@divconq/core';
import { invalidArgument, readSize, readTrace, section, zeros } from '@divconq/core/internal';
import { inLayoutOf, maxLength, type Operand, type SequenceResult } from '../operands.js';
import { addInto, copyInto, type Elements } from '../sequences.js';
import { FILTER_BY_ROWS_UP_TO } from '../thresholds.js';
import { allFinite } from './non-finite.js';
import { convolution, fftKernel } from './operation.js';
import { type AnyOptions, type ConvolveOptions, readMode, readProblem, windowOf } from './options.js';

const CALLER = 'convolve2d';

interface Grid {
  readonly values: Elements;
  readonly rows: number;
  readonly cols: number;
}

/**
 * The convolution of two row-major arrays, such as an image and a filter, each with its shape `[rows, cols]`. The mode
 * applies to both axes, so `'same'` keeps the shape of `a`; beyond the edges lie zeros. Over floats, integers and
 * residues it takes O(N log N) steps for a full result of N elements, and N is limited as an operand of `convolve` is.
 *
 * @example
 * convolve2d([1, 2, 3, 4], [2, 2], [1, -1], [1, 2]); // { data: Float64Array [1, 1, -2, 3, 1, -4], shape: [2, 3] }
 * @throws As `convolve`, and `SHAPE_MISMATCH` if a shape does not match its data, or under `'valid'` if neither
 * operand fits inside the other.
 */
export function convolve2d<X extends Operand, Y extends Operand, R extends AnySemiring | undefined = undefined>(
  a: X,
  aShape: readonly number[],
  b: Y,
  bShape: readonly number[],
  options?: ConvolveOptions<R>,
): { data: SequenceResult<X | Y, R>; shape: [rows: number, cols: number] } {
  const mode = readMode(CALLER, options);
  const { ring, ...operands } = readProblem(CALLER, a, b, options);
  const [x, y] = [readGrid('a', operands.a, aShape), readGrid('b', operands.b, bShape)];
  if (mode === 'valid' && (x.rows - y.rows) * (x.cols - y.cols) < 0) {
    const message = `${CALLER}: in mode "valid" one shape must fit inside the other, got [${aShape}] and [${bShape}]`;
    throw new DivconqError('SHAPE_MISMATCH', message);
  }

  const isEmpty = x.values.length === 0 || y.values.length === 0;
  const [down, across] = [windowOf(mode, isEmpty ? 0 : x.rows, y.rows), windowOf(mode, isEmpty ? 0 : x.cols, y.cols)];
  const full = isEmpty ? convolution.solve({ ring, ...operands }, options, CALLER) : fullProduct(ring, x, y, options);
  const data = mode === 'full' ? full : zeros(ring, down.length * across.length);
  for (let row = 0; data !== full && row < down.length; row++) {
    const start = (down.start + row) * (x.cols + y.cols - 1) + across.start;
    copyInto(data as Sequence<unknown>, row * across.length, full, start, across.length);
  }
  return { data: inLayoutOf([a, b], data) as SequenceResult<X | Y, R>, shape: [down.length, across.length] };
}

function readGrid(name: string, values: Elements, shape: readonly number[]): Grid {
  if (typeof shape !== 'object' || shape?.length !== 2)
    throw invalidArgument(CALLER, `${name}Shape`, '[rows, cols]', shape);
  const [rows, cols] = [0, 1].map((axis) => readSize(CALLER, `${name}Shape[${axis}]`, shape[axis], 0, 2 ** 26));
  if (rows * cols === values.length) return { values, rows, cols };
  const message = `${CALLER}: ${name} must have ${rows} × ${cols} elements, got ${values.length}`;
  throw new DivconqError('SHAPE_MISMATCH', message);
}

/**
 * With every row padded to the width of the result, the product is a one-dimensional one. An operand goes row by row
 * instead where the padding would cost more than it saves, or would meet a NaN or an infinity in the other.
 */
function fullProduct(ring: AnySemiring, x: Grid, y: Grid, options: AnyOptions): Elements {
  const width = x.cols + y.cols - 1;
  const size = readSize(CALLER, 'the size of the full result', (x.rows + y.rows - 1) * width, 0, maxLength(ring));
  const mayPad = fftKernel(ring) !== undefined && options?.algorithm !== 'schoolbook';
  const piecesOf = (grid: Grid, other: Grid): Elements[] => {
    const { values, rows, cols } = grid;
    const isSmallFilter = rows <= FILTER_BY_ROWS_UP_TO && values.length <= other.values.length;
    if (!mayPad || isSmallFilter || !allFinite(ring, other.values)) {
      return Array.from({ length: rows }, (_, row) => section(values, row * cols, (row + 1) * cols));
    }
    const padded = zeros(ring, (rows - 1) * width + cols);
    for (let row = 0; row < rows; row++) copyInto(padded, row * width, values, row * cols, cols);
    return [padded];
  };

  const work = (): Elements => {
    const [aPieces, bPieces] = [piecesOf(x, y), piecesOf(y, x)];
    const multiply = (a: Elements, b: Elements): Elements => convolution.solve({ ring, a, b }, options, CALLER);
    if (aPieces.length === 1 && bPieces.length === 1) return multiply(aPieces[0], bPieces[0]);
    const product = zeros(ring, size);
    aPieces.forEach((a, i) => bPieces.forEach((b, j) => addInto(ring, product, multiply(a, b), (i + j) * width)));
    return product;
  };
  const trace = readTrace(CALLER, options?.trace);
  return trace ? trace.record({ label: CALLER, size, kind: 'step' }, work) : work();
}
