import { bidiagonalise, transformBack } from '../decompositions/householder/reductions.js';
import { applyReflectors } from '../decompositions/householder/reflectors.js';
import { applyPhases, triangularise, type Triangularised } from '../decompositions/householder/triangularise.js';
import { assign, duplicate, makeSafe } from '../decompositions/workspace/entrywise.js';
import type { View } from '../decompositions/workspace/view.js';
import { iterateGolubKahan } from './bidiagonal/algorithms/golub-kahan.js';
import { bidiagonalSvd } from './bidiagonal/operation.js';
import type { BidiagonalOptions } from './bidiagonal/problem.js';

/** From this ratio of rows to columns, it is cheaper to bidiagonalise the R of a QR factorisation. */
const TALL = 1.6;

/** The singular values of scale·A, in descending order. */
export interface ScaledValues {
  readonly values: Float64Array;
  readonly scale: number;
}

/** The matrix to bidiagonalise: A or its adjoint, safely scaled, or the triangle of that if it is very tall. */
function compress(a: View): { core: View; scale: number; qr?: Triangularised } {
  const tall = a.rows < a.cols ? duplicate(a.adjoint) : a;
  const scale = makeSafe(tall);
  if (tall.rows < TALL * tall.cols) return { core: tall, scale };
  const qr = triangularise(tall);
  return { core: duplicate(qr.r), scale, qr };
}

/** The singular values alone. It may overwrite `a`. */
export function singularValues(a: View): ScaledValues {
  if (a.rows === 0 || a.cols === 0) return { values: new Float64Array(), scale: 1 };
  const { core, scale } = compress(a);
  return { values: iterateGolubKahan(bidiagonalise(core).bidiagonal).sort().reverse(), scale };
}

/** The thin singular value decomposition. It may overwrite `a`. */
export function decompose(a: View, options?: BidiagonalOptions): ScaledValues & { u: View; v: View } {
  if (a.rows === 0 || a.cols === 0) return { ...singularValues(a), u: a.blank(a.rows, 0), v: a.blank(a.cols, 0) };
  const { core, scale, qr } = compress(a);
  const reduced = bidiagonalise(core);
  const { values, left, right } = bidiagonalSvd.solve(reduced.bidiagonal, options, a.space.caller);
  let u = transformBack(reduced.u, left, core.rows);
  const v = transformBack(reduced.v, right, core.cols);
  if (qr) {
    const padded = qr.reflectors.blank();
    applyPhases(assign(padded.part(0, 0, u.rows), u), qr.phases);
    u = applyReflectors(qr.reflectors, padded);
  }
  return a.rows < a.cols ? { values, scale, u: v, v: u } : { values, scale, u, v };
}
