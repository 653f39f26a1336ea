import { type Complex, complex, type TraceNode } from '@divconq/core';
import { type AnyMatrix, characteristicPolynomial, eigen, eigenSymmetric, type Matrix } from '@divconq/matrix';
import type { Tools } from '../../../work/job.js';
import { adjoint } from '../factor/factors.js';
import { type Grid, isTypable } from '../grid/grid.js';
import {
  attempt,
  type Outcome,
  type Program,
  programOf,
  readMatrix,
  type Setting,
  settingOf,
  type Shown,
  shown,
} from '../grid/matrices.js';
import { briefText, fullText, scaleOf, sizeOf } from '../../../rings/elements.js';
import { traced } from '../../../rings/survey.js';
import { withoutZeros, written } from '../../../rings/written.js';

const MAX_MODES = 6;
/** Small enough that a typed matrix is divided. */
const CUTOFF = 2;

export interface Eigenpairs {
  readonly values: Complex[];
  readonly texts: string[];
  readonly vectors: Shown;
  /** The first few eigenvectors, if they are real. */
  readonly modes?: number[][];
  /** Gershgorin's discs, which hold every eigenvalue. */
  readonly discs: { centre: Complex; radius: number }[];
  /** A real 2 × 2 matrix, whose action can be drawn. */
  readonly plane?: number[][];
  /** For a symmetric matrix, the recursion of Cuppen's method. */
  readonly root?: TraceNode;
}

export interface Spectrum {
  readonly remark?: string;
  readonly pairs: Outcome<Eigenpairs>;
  /** Over an exact ring. */
  readonly polynomial?: string;
  readonly program: Program;
}

export function spectrum(input: { ring: string; a: Grid }, tools: Tools): Spectrum {
  const setting = settingOf(input.ring, tools, 'floating point');
  const a = readMatrix(setting, 'a', input.a);
  const symmetric = isHermitian(a);
  const pairs = attempt(() => eigenpairs(a, symmetric));
  const exact = settingOf(input.ring, tools);
  const polynomial =
    exact.ring.exact && isTypable(input.a) ? attempt(() => polynomialOf(exact, input.a)).value : undefined;

  const method = symmetric ? 'eigenSymmetric' : 'eigen';
  const call = symmetric ? `eigenSymmetric(A, { algorithm: 'cuppen', cutoff: ${CUTOFF} })` : 'eigen(A)';
  const body =
    polynomial && !pairs.value
      ? {
          matrix: ['characteristicPolynomial'],
          lines: ['console.log(characteristicPolynomial(A)); // from degree 0 up'],
        }
      : {
          matrix: [method],
          lines: [`const { values, vectors } = ${call};`, 'console.log(values);', 'console.log(String(vectors));'],
        };
  return { remark: setting.remark, pairs, polynomial, program: programOf(setting, { A: input.a }, body) };
}

function isHermitian(a: AnyMatrix): boolean {
  const mirrored = adjoint(a).toArray();
  return a.rows === a.cols && a.toArray().every((row, i) => row.every((x, j) => a.ring.equals(x, mirrored[i][j])));
}

function polynomialOf(setting: Setting, grid: Grid): string {
  const coefficients = characteristicPolynomial(readMatrix(setting, 'a', grid)) as ArrayLike<unknown>;
  return written(withoutZeros(Array.from(coefficients, (c) => fullText(setting.ring, c))));
}

function eigenpairs(a: AnyMatrix, symmetric: boolean): Eigenpairs {
  // The library checks the ring for itself.
  const floats = a as Matrix<number, Float64Array>;
  const { result, root } = symmetric
    ? traced((trace) => eigenSymmetric(floats, { algorithm: 'cuppen', cutoff: CUTOFF, trace }))
    : { result: eigen(floats), root: undefined };
  const values = Array.from<unknown, Complex>(result.values, (value) => complex.from(value));
  const vectors: AnyMatrix = result.vectors;
  const entries = asComplex(a);
  const columns = asComplex(adjoint(vectors)).slice(0, MAX_MODES);
  const scale = scaleOf(complex, values);
  return {
    values,
    texts: values.map((value) => briefText(complex, value, scale)),
    vectors: shown(vectors, { tidy: true }),
    modes: realParts(columns),
    discs: entries.map((row, i) => ({
      centre: row[i],
      radius: row.reduce((sum, entry, j) => (j === i ? sum : sum + sizeOf(entry)), 0),
    })),
    plane: a.rows === 2 ? realParts(entries) : undefined,
    root,
  };
}

const asComplex = (matrix: AnyMatrix): Complex[][] => matrix.toArray().map((row) => row.map((x) => complex.from(x)));

const realParts = (rows: Complex[][]): number[][] | undefined =>
  rows.flat().every(({ im }) => im === 0) ? rows.map((row) => row.map(({ re }) => re)) : undefined;
