import { type Complex, complex } from '@divconq/core';
import { REFLECTOR_PANEL } from '../../thresholds.js';
import { hypot, phaseOf } from '../scalars.js';
import { range } from '../../indices.js';
import { assign, duplicate, norm, scaleByComplex } from '../workspace/entrywise.js';
import type { View } from '../workspace/view.js';
import { applyAdjoint, eliminate } from './reflectors.js';

/** A = Q·diag(phases)·R, where Q is a sequence of reflections and the diagonal of R is real and not negative. */
export interface Triangularised {
  readonly reflectors: View;
  readonly phases: readonly Complex[];
  readonly r: View;
}

/** Householder QR, which overwrites `a` with R. */
export function triangularise(a: View): Triangularised {
  const steps = Math.min(a.rows, a.cols);
  const reflectors = a.blank(a.rows, steps);
  for (let j = 0; j < steps; j += REFLECTOR_PANEL) {
    const width = Math.min(REFLECTOR_PANEL, steps - j);
    const panel = reflectors.part(j, j, a.rows - j, width);
    factorPanel(a.part(j, j, a.rows - j, width), panel);
    applyAdjoint(panel, a.part(j, j + width));
  }
  return finish(a, reflectors);
}

/** Elmroth and Gustavson's recursion: factor the left half, reflect the right half by it, and factor what is left. */
function factorPanel(a: View, v: View): void {
  if (a.cols === 1) return eliminate(a, v);
  const half = a.cols >> 1;
  const left = v.part(0, 0, v.rows, half);
  factorPanel(a.part(0, 0, a.rows, half), left);
  applyAdjoint(left, a.part(0, half));
  factorPanel(a.part(half, half), v.part(half, half));
}

/** Householder QR that takes the longest remaining column next. Column j of R belongs to column `order[j]`. */
export function triangularisePivoted(a: View): Triangularised & { order: number[] } {
  const reflectors = a.blank(a.rows, Math.min(a.rows, a.cols));
  const order = range(a.cols);
  for (let k = 0; k < reflectors.cols; k++) {
    let [pivot, longest] = [k, 0];
    for (let j = k; j < a.cols; j++) {
      const length = norm(a.column(j, k));
      if (length > longest) [pivot, longest] = [j, length];
    }
    swapColumns(a, k, pivot);
    [order[k], order[pivot]] = [order[pivot], order[k]];
    eliminate(a.column(k, k), reflectors.column(k, k));
    applyAdjoint(reflectors.column(k, k), a.part(k, k + 1));
  }
  return { ...finish(a, reflectors), order };
}

function swapColumns(a: View, j: number, k: number): void {
  a.space.scoped(() => {
    const held = duplicate(a.column(j));
    assign(a.column(j), a.column(k));
    assign(a.column(k), held);
  });
}

function finish(a: View, reflectors: View): Triangularised {
  const phases = range(reflectors.cols).map((i) => {
    const pivot = a.get(i, i);
    const phase = phaseOf(pivot);
    scaleByComplex(a.part(i, i + 1, 1), complex.conjugate(phase));
    a.set(i, i, hypot(pivot.re, pivot.im));
    return phase;
  });
  return { reflectors, phases, r: a.part(0, 0, reflectors.cols) };
}

/** Multiplies row i by `phases[i]`, or by its conjugate. */
export function applyPhases(a: View, phases: readonly Complex[], conjugate = false): View {
  phases.forEach((phase, i) => scaleByComplex(a.part(i, 0, 1), conjugate ? complex.conjugate(phase) : phase));
  return a;
}
