import { type AnyField, float64, rationals } from '@divconq/core';
import { polynomials } from '@divconq/fft';
import { briefText, nearestNumber, readElement } from '../../../rings/elements.js';
import { fault } from '../../../work/job.js';
import { literal, openingOf } from '../../../rings/program.js';
import { PLANE, type Point } from '../state.js';

const SAMPLES = 240;

export interface Interpolant {
  /** From degree 0 up. */
  readonly coefficients: string[];
  readonly curve: number[][];
  /** For each point, its term of Lagrange's formula, if they were asked for. */
  readonly shares: number[][][];
  /** How far rounding takes the curve from the point that it misses by most. */
  readonly miss: number;
  readonly code: string;
}

export function interpolant({
  points,
  exact,
  shares,
}: {
  points: Point[];
  exact: boolean;
  shares: boolean;
}): Interpolant {
  const repeated = points.findIndex(([x], i) => points.findIndex((other) => other[0] === x) < i);
  if (repeated >= 0)
    throw fault(
      'points',
      `Two points have x = ${points[repeated][0]}, and a polynomial has one value there. Move one.`,
    );

  const ring: AnyField = exact ? rationals : float64;
  const P = polynomials(ring);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const read = (values: number[]): unknown[] => values.map((value) => readElement(ring, String(value)));
  const p = P.interpolate(read(xs), read(ys));

  // The points' own x are among the samples, so that the drawn curve passes through them however steep it is.
  const steps = Array.from({ length: SAMPLES + 1 }, (_, k) =>
    Number((PLANE.width * ((2 * k) / SAMPLES - 1)).toFixed(2)),
  );
  const samples = [...new Set([...steps, ...xs])].sort((x, y) => x - y);
  const values = Array.from(P.evaluateMany(p, read(samples)) as ArrayLike<unknown>, (y) => nearestNumber(y));
  const terms = Array.from(p as ArrayLike<unknown>);
  // A term that moves the curve by a billionth of the plane is only rounding error.
  const isNoise = (c: unknown, power: number): boolean => !exact && Math.abs(c as number) * PLANE.width ** power < 1e-9;
  return {
    coefficients: terms.map((c, power) => (isNoise(c, power) ? '0' : briefText(ring, c))),
    curve: samples.map((x, k) => [x, values[k]]),
    shares: shares ? points.map((_, i) => shareOf(xs, ys, i, samples)) : [],
    miss: Math.max(...points.map(([x, y]) => Math.abs(values[samples.indexOf(x)] - y))),
    code: `${openingOf({ name: ring.name }, { fft: ['polynomials'] })}
const P = polynomials(ring);
const xs = [${xs.map((x) => literal(String(x))).join(', ')}].map(ring.parse);
const ys = [${ys.map((y) => literal(String(y))).join(', ')}].map(ring.parse);

const p = P.interpolate(xs, ys);
console.log(P.format(p));
console.log(Array.from(P.evaluateMany(p, xs), ring.format)); // the ys again`,
  };
}

/** The polynomial that meets point i and is zero at every other. */
function shareOf(xs: number[], ys: number[], i: number, samples: number[]): number[][] {
  const P = polynomials(float64);
  const share = P.interpolate(
    xs,
    ys.map((y, j) => (j === i ? y : 0)),
  );
  return Array.from(P.evaluateMany(share, samples), (y, k) => [samples[k], y]);
}
