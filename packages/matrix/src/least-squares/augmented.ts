// The augmented system of a matrix A with independent columns:
//
//     r + A·x = f
//        Aᴴ·r = g
//
// With g = 0, x is the least-squares solution of A·x = f and r its residual. With f = 0, r is the least-norm solution
// of Aᴴ·r = g. Refining both unknowns together, with residuals in doubled precision, removes even the error that
// grows with the square of the condition number (Björck, 1967).
import { applyAdjoint, applyReflectors } from '../decompositions/householder/reflectors.js';
import { applyPhases, type Triangularised } from '../decompositions/householder/triangularise.js';
import { EPSILON } from '../decompositions/scalars.js';
import { range } from '../indices.js';
import { accumulate, assign, duplicate, largest, setIdentity } from '../decompositions/workspace/entrywise.js';
import { substitute } from '../decompositions/workspace/products.js';
import type { View } from '../decompositions/workspace/view.js';

/** Each step gains about 16 − log₁₀(condition) digits, so only a nearly singular matrix needs more than three. */
const MAX_REFINEMENTS = 20;

export interface Unknowns {
  readonly r: View;
  readonly x: View;
}

/** Solves the system from the QR factors of `a`, and refines each column until the `wanted` unknown settles. */
export function solveAugmented(a: View, factors: Triangularised, f: View, g: View, wanted: keyof Unknowns): Unknowns {
  const unknowns = solveInPlace(factors, duplicate(f), duplicate(g));
  const { r, x } = unknowns;
  const unrefined = { r: duplicate(r), x: duplicate(x) };
  const lastChange = new Float64Array(f.cols).fill(Infinity);
  let unsettled = range(f.cols);

  for (let step = 0; step < MAX_REFINEMENTS && unsettled.length > 0; step++) {
    a.space.scoped(() => {
      const [df, dg] = [f.blank(f.rows, unsettled.length), g.blank(g.rows, unsettled.length)];
      unsettled.forEach((j, k) => {
        subtractPrecisely(assign(df.column(k), f.column(j)), a, x.column(j), r.column(j));
        subtractPrecisely(assign(dg.column(k), g.column(j)), a.adjoint, r.column(j));
      });
      const change = solveInPlace(factors, df, dg);
      unsettled = unsettled.filter((j, k) => {
        const size = largest(change[wanted].column(k));
        const shrank = size < lastChange[j];
        for (const key of ['r', 'x'] as const) {
          if (shrank) accumulate(unknowns[key].column(j), change[key].column(k));
          // If even the second correction is no smaller, the first was none either.
          else if (step === 1) assign(unknowns[key].column(j), unrefined[key].column(j));
        }
        const goesOn = size < lastChange[j] / 2 && size > EPSILON * largest(unknowns[wanted].column(j));
        lastChange[j] = size;
        return goesOn;
      });
    });
  }
  return unknowns;
}

/** With Qᴴ·f = (d₁, d₂) and h = R⁻ᴴ·g, the solution is x = R⁻¹·(d₁ − h) and r = Q·(h, d₂). */
function solveInPlace({ reflectors, phases, r: upper }: Triangularised, f: View, g: View): Unknowns {
  const h = substitute(upper.adjoint, 'lower', g);
  const d1 = applyPhases(applyAdjoint(reflectors, f), phases, true).part(0, 0, upper.rows);
  const x = substitute(upper, 'upper', accumulate(duplicate(d1), h, -1));
  applyPhases(assign(d1, h), phases);
  return { r: applyReflectors(reflectors, f), x };
}

/** y ← y − A·x − `extra`, for columns y, x and `extra`, computed in doubled precision and rounded once. */
function subtractPrecisely(y: View, a: View, x: View, extra?: View): void {
  const { space } = y;
  space.scoped(() => {
    const low = y.blank();
    const subtractPlanes = (inY: boolean, sign: number, m: View, inM: number, v: View, inV: number): void =>
      space.kernels.subtractCompensated(
        m.rows,
        m.cols,
        sign,
        m.start + inM,
        m.down,
        m.across,
        v.start + inV,
        y.start + (inY ? y.plane : 0),
        low.start + (inY ? low.plane : 0),
      );
    const subtract = (m: View, v: View): void => {
      subtractPlanes(false, 1, m, 0, v, 0);
      if (!y.isComplex) return;
      subtractPlanes(false, -m.sign, m, m.plane, v, v.plane);
      subtractPlanes(true, m.sign, m, m.plane, v, 0);
      subtractPlanes(true, 1, m, 0, v, v.plane);
    };
    subtract(a, x);
    if (extra) subtract(extra, setIdentity(y.blank(1, 1)));
    accumulate(y, low);
  });
}
