import { type AnySemiring, DivconqError, float64, type Sequence } from '@divconq/core';
import { invalidArgument, readSize, readTrace, section, zeros } from '@divconq/core/internal';
import { inLayoutOf, maxLength, type Operand, type SequenceResult } from '../operands.js';
import { addInto, copyInto, type Elements } from '../sequences.js';
import { FILTER_BY_ROWS_UP_TO } from '../thresholds.js';
import { allFinite, confinedProduct } from './non-finite.js';
import { convolution, fftKernel } from './operation.js';
import { type AnyOptions, type ConvolveOptions, readMode, readProblem, windowOf } from './options.js';
import type { ConvolutionProblem } from './problem.js';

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

function fullProduct(ring: AnySemiring, x: Grid, y: Grid, options: AnyOptions): Elements {
  const width = x.cols + y.cols - 1;
  const size = readSize(CALLER, 'the size of the full result', (x.rows + y.rows - 1) * width, 0, maxLength(ring));
  const multiply = (problem: ConvolutionProblem): Elements => convolution.solve(problem, options, CALLER);
  const mayPad = fftKernel(ring) !== undefined && options?.algorithm !== 'schoolbook';

  // With every row padded to the width of the result, the product is a one-dimensional one.
  const asOneSequence = (): Elements => {
    const problem = { ring, a: padded(ring, x, width), b: padded(ring, y, width) };
    if (allFinite(ring, x.values) && allFinite(ring, y.values)) return multiply(problem);
    return confinedProduct(problem, multiply, [presenceOf(x, width), presenceOf(y, width)]);
  };
  // An operand is left in rows where its padding would cost more than it saves, or would meet a NaN in the other.
  const piecesOf = (grid: Grid, other: Grid): Elements[] =>
    mayPad && !isSmallFilter(grid, other) && allFinite(ring, other.values) ? [padded(ring, grid, width)] : rowsOf(grid);
  const byRows = (): Elements => {
    const [aPieces, bPieces] = [piecesOf(x, y), piecesOf(y, x)];
    const product = zeros(ring, size);
    aPieces.forEach((a, i) =>
      bPieces.forEach((b, j) => addInto(ring, product, multiply({ ring, a, b }), (i + j) * width)),
    );
    return product;
  };

  const work = mayPad && !isSmallFilter(x, y) && !isSmallFilter(y, x) ? asOneSequence : byRows;
  const trace = readTrace(CALLER, options?.trace);
  return trace ? trace.record({ label: CALLER, size, kind: 'step' }, work) : work();
}

const isSmallFilter = ({ rows, values }: Grid, other: Grid): boolean =>
  rows <= FILTER_BY_ROWS_UP_TO && values.length <= other.values.length;

const rowsOf = ({ values, rows, cols }: Grid): Elements[] =>
  Array.from({ length: rows }, (_, row) => section(values, row * cols, (row + 1) * cols));

/** The rows as one sequence, `width` apart, with zeros between them. */
function padded(ring: AnySemiring, { values, rows, cols }: Grid, width: number): Elements {
  const sequence = zeros(ring, (rows - 1) * width + cols);
  for (let row = 0; row < rows; row++) copyInto(sequence, row * width, values, row * cols, cols);
  return sequence;
}

function presenceOf(grid: Grid, width: number): Float64Array {
  return padded(float64, { ...grid, values: new Float64Array(grid.values.length).fill(1) }, width) as Float64Array;
}
