import { type Complex, complex } from '@divconq/core';
import { givens, hypot, phaseOf } from '../../decompositions/scalars.js';
import { unitScale } from '../../powers-of-two.js';
import type { View } from '../../decompositions/workspace/view.js';

/** The principal square root, of a number that is scaled to about 1 or less. */
function squareRoot({ re, im }: Complex): Complex {
  const major = Math.sqrt((hypot(re, im) + Math.abs(re)) / 2);
  const minor = major === 0 ? 0 : im / (2 * major);
  return re >= 0 ? { re: major, im: minor } : { re: Math.abs(minor), im: im < 0 ? -major : major };
}

const times = ({ re, im }: Complex, factor: number): Complex => ({ re: re * factor, im: im * factor });

/**
 * The eigenvalues of the block [a, b; c, d] that starts at (k, k): `lower` is the one nearer to d, and `upper` the
 * other. The eigenvector of `upper` is (`lead`, c).
 */
export function blockEigenvalues(h: View, k: number): { upper: Complex; lower: Complex; lead: Complex } {
  const { add, sub, mul, div } = complex;
  const entry = (i: number, j: number): Complex => h.get(k + i, k + j);
  const half = times(sub(entry(0, 0), entry(1, 1)), 0.5);
  const coupling = Math.sqrt(h.size(k, k + 1)) * Math.sqrt(h.size(k + 1, k));
  const scale = unitScale(Math.max(Math.abs(half.re), Math.abs(half.im), coupling));
  const balance = unitScale(h.size(k, k + 1));
  const p = times(half, scale);
  const bc =
    coupling === 0 ? complex.zero : mul(times(entry(0, 1), balance), times(times(entry(1, 0), scale), scale / balance));
  const root = squareRoot(add(mul(p, p), bc));
  // The root is added in the direction of p, so that nothing cancels.
  const lead = p.re * root.re + p.im * root.im < 0 ? sub(p, root) : add(p, root);
  const move = lead.re === 0 && lead.im === 0 ? lead : times(div(bc, lead), 1 / scale);
  return { upper: add(entry(0, 0), move), lower: sub(entry(1, 1), move), lead: times(lead, 1 / scale) };
}

/** Writes at `entry` the rotation, in the form that `rotateChain` takes, that clears y. Returns what x becomes. */
export function writeRotation(data: Float64Array, entry: number, x: Complex, y: Complex): Complex {
  const { c, s, r } = givens(hypot(x.re, x.im), hypot(y.re, y.im));
  const phase = phaseOf(x);
  const turn = complex.mul(phase, complex.conjugate(phaseOf(y)));
  data[entry] = c;
  data[entry + 1] = s * turn.re;
  data[entry + 2] = s * turn.im;
  return times(phase, r);
}
