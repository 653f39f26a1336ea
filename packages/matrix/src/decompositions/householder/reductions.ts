// The two-sided reductions to tridiagonal, bidiagonal and Hessenberg form. Each overwrites its matrix.
import { type Complex, complex } from '@divconq/core';
import { blockOf, copyBlock } from '../../block.js';
import type { TridiagonalProblem } from '../../eigen/tridiagonal/problem.js';
import type { BidiagonalProblem } from '../../svd/bidiagonal/problem.js';
import { hypot, phaseOf } from '../scalars.js';
import { accumulate } from '../workspace/entrywise.js';
import { addHermitianProduct, product } from '../workspace/products.js';
import type { View } from '../workspace/view.js';
import { Deferred } from './deferred.js';
import { applyReflectors } from './reflectors.js';
import { applyPhases } from './triangularise.js';

/** The unitary matrix Q·diag(phases), where the reflections of Q act on the last `reflectors.rows` rows. */
export interface Transform {
  readonly reflectors: View;
  readonly phases: readonly Complex[];
}

/** Takes `count` real vectors, given one after another, back through a transform, into the columns of a new matrix. */
export function transformBack({ reflectors, phases }: Transform, vectors: Float64Array, rows: number): View {
  const count = phases.length;
  const result = reflectors.blank(rows, count);
  copyBlock(blockOf(result.space.data, count, count, result.start, result.across), blockOf(vectors, count, count));
  applyReflectors(reflectors, applyPhases(result, phases).part(rows - reflectors.rows, 0));
  return result;
}

/** Moves the phase of `entry` on to the next vector, which leaves its modulus in the matrix. */
const passOn = (phase: Complex, entry: Complex): Complex => phaseOf(complex.mul(phase, phaseOf(entry)));

const modulus = ({ re, im }: Complex): number => hypot(re, im);

/** A = Q·T·Qᴴ with T real, for a Hermitian A that is not empty. */
export function tridiagonalise(a: View): { tridiagonal: TridiagonalProblem; q: Transform } {
  const n = a.rows;
  const [diagonal, offDiagonal] = [new Float64Array(n), new Float64Array(n - 1)];
  const reflectors = a.blank(n - 1, n - 1);
  const phases = [complex.one];
  const pending = Deferred.over(a);

  for (let j = 0, next = 1; next < n; j++, next++) {
    const v = reflectors.column(j, j);
    pending.eliminate(j, j, next, v);
    diagonal[j] = a.re(j, j);
    offDiagonal[j] = modulus(a.get(next, j));
    phases.push(passOn(phases[j], a.get(next, j)));
    a.space.scoped(() => {
      // H·A·H = A − v·wᴴ − w·vᴴ, with w = A·v − ½(vᴴ·A·v)·v.
      const w = v.blank();
      addHermitianProduct(w, a.part(next, next), v);
      pending.correct(w, next, next, v);
      accumulate(w, v, -product(v.adjoint, w).re(0, 0) / 2);
      pending.subtract(next, next, v, w);
      pending.subtract(next, next, w, v);
    });
    pending.flushIfFull(next, next, true);
  }
  pending.settle(n - 1, n - 1);
  diagonal[n - 1] = a.re(n - 1, n - 1);
  return { tridiagonal: { diagonal, offDiagonal }, q: { reflectors, phases } };
}

/** A = U·B·Vᴴ with B real, for an A with at least one column and at least as many rows. */
export function bidiagonalise(a: View): { bidiagonal: BidiagonalProblem; u: Transform; v: Transform } {
  const n = a.cols;
  const [diagonal, offDiagonal] = [new Float64Array(n), new Float64Array(n - 1)];
  const u = { reflectors: a.blank(), phases: [] as Complex[] };
  const v = { reflectors: a.blank(n - 1, n - 1), phases: [complex.one] };
  const columns = Deferred.over(a);
  const rows = columns.adjoint;

  for (let j = 0, next = 1; j < n; j++, next++) {
    columns.eliminate(j, j, j, u.reflectors.column(j, j));
    diagonal[j] = modulus(a.get(j, j));
    u.phases.push(passOn(v.phases[j], a.get(j, j)));
    if (next === n) break;
    rows.reflectRight(next, j, u.reflectors.column(j, j));

    rows.eliminate(j, next, next, v.reflectors.column(j, j));
    offDiagonal[j] = modulus(a.get(j, next));
    v.phases.push(passOn(u.phases[j], a.adjoint.get(next, j)));
    columns.reflectRight(next, next, v.reflectors.column(j, j));
    columns.flushIfFull(next, next);
  }
  return { bidiagonal: { diagonal, offDiagonal }, u, v };
}

/** A = Q·H·Qᴴ with H zero below its subdiagonal, for an A that is not empty. Returns the reflections of Q. */
export function reduceToHessenberg(a: View): View {
  const n = a.rows;
  const reflectors = a.blank(n - 1, n - 1);
  const pending = Deferred.over(a);
  for (let j = 0, next = 1; next < n; j++, next++) {
    const v = reflectors.column(j, j);
    pending.eliminate(j, 0, next, v);
    pending.reflectRight(0, next, v);
    pending.adjoint.reflectRight(next, next, v);
    pending.flushIfFull(0, next);
  }
  pending.settle(n - 1, 0);
  return reflectors;
}
