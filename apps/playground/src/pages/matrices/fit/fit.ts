import { type AnyField, float64, rationals } from '@divconq/core';
import { leastSquares, Matrix } from '@divconq/matrix';
import { blame } from '../../../work/job.js';
import { type Grid, MAX_TYPED_SIDE } from '../grid/grid.js';
import type { Program } from '../grid/matrices.js';
import { readExactTable } from '../grid/read-grid.js';
import { briefText, fullText, nearestNumber, readElement } from '../../../rings/elements.js';
import { literal, openingOf } from '../../../rings/program.js';
import { withoutZeros, written } from '../../../rings/written.js';

const MAX_POINTS = 100_000;
const MAX_EXACT_POINTS = 2000;
/** A plot of more dots than this is slow, and no clearer. */
const MAX_DRAWN = 2000;
const CURVE_POINTS = 160;

export interface Fit {
  readonly formula: string;
  /** From degree 0 up. */
  readonly coefficients: string[];
  readonly count: number;
  readonly residualNorm: number;
  /** The share of the variance of y that the fit explains; absent if y is constant. */
  readonly explained?: number;
  /** Whether the points leave the coefficients open, so that these are the smallest that fit. */
  readonly underdetermined: boolean;
  /** For each point that is drawn: x, y and the fitted y. */
  readonly drawn: number[][];
  readonly curve: number[][];
  readonly program: Program;
}

export function fit({ points, degree, exact }: { points: string; degree: number; exact: boolean }): Fit {
  const ring: AnyField = exact ? rationals : float64;
  const pairs = blame('points', () => readPoints(ring, points, exact ? MAX_EXACT_POINTS : MAX_POINTS));
  const powers = (x: unknown): unknown[] => {
    const row = [ring.one];
    while (row.length <= degree) row.push(ring.mul(row.at(-1), x));
    return row;
  };
  const design = Matrix.from(
    pairs.map(([x]) => powers(x)),
    { ring },
  );
  const { solution, residualNorm, rank } = blame('points', () =>
    leastSquares(
      design,
      pairs.map(([, y]) => y),
    ),
  );
  const coefficients = Array.from(solution as ArrayLike<unknown>);

  const valueAt = (x: unknown): number =>
    nearestNumber(coefficients.reduceRight((sum, c) => ring.add(ring.mul(sum, x), c)));
  const [xs, ys] = [0, 1].map((j) => pairs.map((pair) => nearestNumber(pair[j])));
  const [low, high] = [xs.reduce((p, q) => Math.min(p, q)), xs.reduce((p, q) => Math.max(p, q))];
  const mean = ys.reduce((sum, y) => sum + y / ys.length, 0);
  const variation = ys.reduce((sum, y) => sum + (y - mean) ** 2, 0);
  const stride = Math.ceil(pairs.length / MAX_DRAWN);
  return {
    formula: `y = ${written(withoutZeros(coefficients.map((c) => briefText(ring, c))))}`,
    coefficients: coefficients.map((c) => fullText(ring, c)),
    count: pairs.length,
    residualNorm,
    explained: ys.some((y) => y !== ys[0]) ? 1 - residualNorm ** 2 / variation : undefined,
    underdetermined: rank <= degree,
    drawn: pairs.flatMap(([x], i) => (i % stride === 0 ? [[xs[i], ys[i], valueAt(x)]] : [])),
    curve: Array.from({ length: CURVE_POINTS + 1 }, (_, k) => low + ((high - low) * k) / CURVE_POINTS).map((x) => [
      x,
      valueAt(readElement(ring, String(x))),
    ]),
    program: programOf(
      ring,
      pairs.map((pair) => pair.map((x) => fullText(ring, x))),
      degree,
    ),
  };
}

function readPoints(ring: AnyField, text: string, limit: number): unknown[][] {
  const { columns, rows, rowNumbers, notes } = readExactTable(text);
  if (columns.length !== 2) throw new Error(`Each row needs an x and a y, but there are ${columns.length} columns.`);
  if (notes.length > 0) throw new Error(`${notes[0]} Take it out, or load the table below.`);
  if (rows.length > limit)
    throw new Error(
      `There are ${rows.length.toLocaleString('en')} points; over ${ring.name} the limit is ${limit.toLocaleString('en')}.`,
    );
  return rows.map((row, i) =>
    row.map((cell) => {
      try {
        if (cell === null) throw new Error('it needs an x and a y.');
        return readElement(ring, String(cell));
      } catch (cause) {
        throw new Error(`Row ${rowNumbers[i]}: ${(cause as Error).message}`, { cause });
      }
    }),
  );
}

function programOf({ name }: AnyField, points: Grid, degree: number): Program {
  const inline = points.length <= MAX_TYPED_SIDE;
  const rows = points.slice(0, MAX_TYPED_SIDE).map((pair) => `  [${pair.map(literal).join(', ')}],\n`);
  const code = `${inline ? '' : "import { readFileSync } from 'node:fs';\n"}${openingOf({ name }, { matrix: ['leastSquares', 'Matrix'] })}
const points = ${inline ? `[\n${rows.join('')}]` : "JSON.parse(readFileSync('points.json', 'utf8'))"}.map((pair) => pair.map(ring.parse));

function powers(x) {
  const row = [ring.one];
  while (row.length <= ${degree}) row.push(ring.mul(row.at(-1), x));
  return row;
}
const A = Matrix.from(points.map(([x]) => powers(x)), { ring });
const { solution, residualNorm } = leastSquares(A, points.map(([, y]) => y));
console.log(Array.from(solution, ring.format), residualNorm); // from degree 0 up`;
  return { code, files: inline ? {} : { 'points.json': JSON.stringify(points) } };
}
