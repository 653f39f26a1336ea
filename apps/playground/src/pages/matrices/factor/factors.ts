import { type AnySemiring, hasConjugation } from '@divconq/core';
import { type AnyMatrix, cholesky, lu, Matrix, multiply, qr, subtract, svd } from '@divconq/matrix';
import type { Tools } from '../../../work/job.js';
import type { Grid } from '../grid/grid.js';
import {
  attempt,
  type Outcome,
  type Program,
  programOf,
  readMatrix,
  settingOf,
  type Shown,
  shown,
} from '../grid/matrices.js';
import { isFloating, scaleOf } from '../../../rings/elements.js';
import type { State } from '../state.js';

type Method = State['factorisation'];
/** The decompositions check the ring for themselves. */
type Floats = Matrix<number, Float64Array>;

/** An equation: the matrix on the left is the product of the factors, in order. */
interface Equation {
  readonly left?: [name: string, matrix: AnyMatrix];
  readonly factors: Record<string, AnyMatrix>;
  readonly permutation?: number[];
  readonly singularValues?: number[];
}

export interface Factorisation extends Pick<Equation, 'permutation' | 'singularValues'> {
  readonly left: [name: string, matrix: Shown];
  readonly factors: [name: string, matrix: Shown][];
  /** Multiplied back together, the factors give the matrix exactly, or with this largest error in an entry. */
  readonly error?: number | 'none';
}

export interface Factors {
  readonly method: Method;
  readonly remark?: string;
  readonly outcome: Outcome<Factorisation>;
  readonly program: Program;
}

const METHODS: Record<Method, { factor(a: AnyMatrix): Equation; lines: string[] }> = {
  lu: {
    factor(a) {
      const { lower, upper, permutation } = lu(a);
      const rows = a.toArray();
      const permuted = Matrix.from(
        Array.from(permutation, (i) => rows[i]),
        { ring: a.ring },
      );
      return { left: ['PA', permuted], factors: { L: lower, U: upper }, permutation: Array.from(permutation) };
    },
    lines: ['const { lower, upper, permutation } = lu(A);', 'console.log(`${lower}\\n${upper}`, permutation);'],
  },
  qr: {
    factor(a) {
      const { q, r } = qr(a as Floats);
      return { factors: { Q: q, R: r } };
    },
    lines: ['const { q, r } = qr(A);', 'console.log(`${q}\\n${r}`);'],
  },
  cholesky: {
    factor(a) {
      const { lower } = cholesky(a as Floats);
      return { factors: { L: lower, [`L${markOf(a.ring)}`]: adjoint(lower) } };
    },
    lines: ['const { lower } = cholesky(A);', 'console.log(String(lower));'],
  },
  svd: {
    factor(a) {
      const { u, values, v } = svd(a as Floats);
      const singularValues = Array.from(values);
      const diagonal = singularValues.map((value, i) => singularValues.map((_, j) => (i === j ? value : 0)));
      const factors = { U: u, Σ: Matrix.from(diagonal, { ring: a.ring }), [`V${markOf(a.ring)}`]: adjoint(v) };
      return { factors, singularValues };
    },
    lines: ['const { u, values, v } = svd(A);', 'console.log(`${u}\\n${v}`, values);'],
  },
};

const markOf = ({ storage }: AnySemiring): string => (storage === 'complex' ? 'ᴴ' : 'ᵀ');

/** The conjugate transpose. */
export function adjoint(matrix: AnyMatrix): AnyMatrix {
  const { ring } = matrix;
  const conjugate = hasConjugation(ring) ? ring.conjugate : (x: unknown): unknown => x;
  const rows = matrix.toArray();
  return Matrix.from(
    rows[0].map((_, j) => rows.map((row) => conjugate(row[j]))),
    { ring },
  );
}

function errorOf(matrix: AnyMatrix, factors: AnyMatrix[]): Factorisation['error'] {
  const { ring } = matrix;
  const errors = subtract(matrix as Floats, factors.reduce((x, y) => multiply(x, y)) as Floats).toFlat();
  if (Array.from(errors).every((error) => ring.equals(error, ring.zero))) return 'none';
  return isFloating(ring) ? scaleOf(ring, errors) : undefined;
}

export function factors(input: { ring: string; a: Grid; method: Method }, tools: Tools): Factors {
  const { method } = input;
  const setting = settingOf(input.ring, tools, method === 'lu' ? 'division' : 'floating point');
  const a = readMatrix(setting, 'a', input.a);
  const outcome = attempt((): Factorisation => {
    const { left: [name, matrix] = ['A', a], factors, ...more } = METHODS[method].factor(a);
    return {
      ...more,
      left: [name, shown(matrix)],
      // An orthogonal factor has no entry above 1, so there a tiny one is rounding error.
      factors: Object.entries(factors).map(([name, factor]) => [
        name,
        shown(factor, { tidy: method !== 'lu' && /^[QUV]/.test(name) }),
      ]),
      error: errorOf(matrix, Object.values(factors)),
    };
  });
  const program = programOf(setting, { A: input.a }, { matrix: [method], lines: METHODS[method].lines });
  return { method, remark: setting.remark, outcome, program };
}
