import { complex } from '@divconq/core';
import { type AnyMatrix, determinant, inverse, logDeterminant, nullSpace, rank, solve } from '@divconq/matrix';
import { superscript } from '../../../ui/figures.js';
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
import { briefText } from '../../../rings/elements.js';
import { formatterSource } from '../../../rings/program.js';

const MAX_READABLE_LENGTH = 40;

export interface System {
  readonly remark?: string;
  readonly a: Shown;
  readonly b: Shown;
  readonly x: Outcome<Shown>;
  readonly inverse: Outcome<Shown>;
  readonly determinant: Outcome<string>;
  /** The determinant to a few digits, where it is too long to take in or beyond the range of floats. */
  readonly roughly?: string;
  readonly isExact: boolean;
  readonly rank: Outcome<number>;
  /** A basis in columns, if it has any. */
  readonly nullSpace?: Shown;
  readonly program: Program;
}

/** Each answer stands alone, since a matrix with no inverse still has a rank. */
export function system(input: { ring: string; a: Grid; rhs: Grid }, tools: Tools): System {
  const setting = settingOf(input.ring, tools, 'division');
  const { ring } = setting;
  const [a, b] = [readMatrix(setting, 'a', input.a), readMatrix(setting, 'rhs', input.rhs)];

  const [matrix, lines]: string[][] = [[], []];
  let asked = 0;
  const ask = <T>(name: string, expression: string, compute: () => T): Outcome<T> => {
    tools.progress(asked++ / 5);
    const outcome = attempt(compute);
    if (outcome.value === undefined) return outcome;
    matrix.push(name);
    lines.push(`console.log(${expression});`);
    return outcome;
  };
  const answers = {
    x: ask('solve', 'String(solve(A, b))', () => shown(solve(a, b))),
    inverse: ask('inverse', 'String(inverse(A))', () => shown(inverse(a))),
    determinant: ask('determinant', `${formatterSource(ring)}(determinant(A))`, () => briefText(ring, determinant(a))),
    rank: ask('rank', 'rank(A)', () => rank(a)),
  };
  const isDeficient = (answers.rank.value ?? a.cols) < a.cols;
  const { value: det = '' } = answers.determinant;
  const isUnreadable = ring.exact
    ? det.length > MAX_READABLE_LENGTH
    : /Infinity|NaN/.test(det) || (det === '0' && !isDeficient);
  return {
    ...answers,
    roughly: isUnreadable ? attempt(() => roughDeterminant(a)).value : undefined,
    isExact: ring.exact,
    remark: setting.remark,
    a: shown(a),
    b: shown(b),
    nullSpace: isDeficient ? ask('nullSpace', 'String(nullSpace(A))', () => shown(nullSpace(a))).value : undefined,
    program: programOf(setting, { A: input.a, b: input.rhs }, { matrix, lines }),
  };
}

function roughDeterminant(a: AnyMatrix): string {
  const { sign, logAbs } = logDeterminant(a);
  const exponent = Math.floor(logAbs / Math.LN10 + 1e-9);
  const unit = complex.parse(briefText(a.ring, a.ring.from(sign)));
  const digits = briefText(complex, complex.mul(unit, complex.from(Math.exp(logAbs - exponent * Math.LN10))));
  return `${unit.im === 0 ? digits : `(${digits})`}×10${superscript(exponent)}`;
}
