import { determinant, inverse, nullSpace, rank, solve } from '@divconq/matrix';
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
import { briefText } from '../rings/elements.js';
import { formatterSource } from '../rings/program.js';

export interface System {
  readonly remark?: string;
  readonly a: Shown;
  readonly b: Shown;
  readonly x: Outcome<Shown>;
  readonly inverse: Outcome<Shown>;
  readonly determinant: Outcome<string>;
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
  return {
    ...answers,
    remark: setting.remark,
    a: shown(a),
    b: shown(b),
    nullSpace: isDeficient ? ask('nullSpace', 'String(nullSpace(A))', () => shown(nullSpace(a))).value : undefined,
    program: programOf(setting, { A: input.a, b: input.rhs }, { matrix, lines }),
  };
}
