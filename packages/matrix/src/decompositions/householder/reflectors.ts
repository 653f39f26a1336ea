// A reflection is H = I − v·vᴴ, where v has length √2, or is zero where there is nothing to do. A sequence
// Q = H₀·H₁·… is kept as the matrix V of those vectors, in which column j is zero above row j.
import { REFLECTOR_PANEL } from '../../thresholds.js';
import { givens, isSafeSquare } from '../scalars.js';
import { unitScale } from '../../powers-of-two.js';
import { assign, clear, largest, scale, setIdentity, sumOfSquares } from '../workspace/entrywise.js';
import { addProduct, product, substitute } from '../workspace/products.js';
import type { View } from '../workspace/view.js';

/** Writes to the zero vector `v` the reflection that clears all of `x` but its first entry, and applies it to `x`. */
export function eliminate(x: View, v: View): void {
  const tail = assign(v, x).part(1, 0);
  let tailSquare = sumOfSquares(tail);
  let factor = 1;
  if (!isSafeSquare(tailSquare) || !isSafeSquare(tailSquare + v.size(0, 0) ** 2)) {
    if (largest(tail) === 0) return v.set(0, 0, 0);
    factor = unitScale(largest(v));
    scale(v, factor);
    tailSquare = sumOfSquares(tail);
  }
  // The result takes the phase opposite to that of the first entry, so that nothing cancels in v.
  const { c, s, r: head } = givens(v.re(0, 0), v.im(0, 0));
  const length = Math.sqrt(head * head + tailSquare);
  const lead = Math.sqrt(1 + head / length);
  scale(tail, 1 / (length * lead));
  v.set(0, 0, c * lead, s * lead);
  clear(x);
  x.set(0, 0, (-c * length) / factor, (-s * length) / factor);
}

/** C ← Q·C, or Qᴴ·C, for one panel. Q = I − V·T·Vᴴ, and T⁻¹ is the upper triangle of VᴴV with a unit diagonal. */
function reflectPanel(v: View, c: View, adjoint: boolean): void {
  if (c.cols === 0) return;
  v.space.scoped(() => {
    // Contiguous rows suit the substitution.
    const weights = addProduct(c.blank(c.cols, v.cols).transposed, 1, v.adjoint, c);
    if (v.cols > 1) substitute(setIdentity(product(v.adjoint, v)), adjoint ? 'lower' : 'upper', weights);
    addProduct(c, -1, v, weights);
  });
}

/** Forming T costs as much as reflecting half a panel of columns, so a narrow C takes narrow panels. */
const panelFor = (c: View): number => (c.cols < 8 ? 1 : c.cols < 64 ? REFLECTOR_PANEL / 4 : REFLECTOR_PANEL);

/** C ← Qᴴ·C. */
export function applyAdjoint(v: View, c: View): View {
  const width = panelFor(c);
  for (let j = 0; j < v.cols; j += width) {
    reflectPanel(v.part(j, j, v.rows - j, Math.min(width, v.cols - j)), c.part(j, 0), true);
  }
  return c;
}

/** C ← Q·C. If C is `diagonal`, each panel skips the columns that are still zero in its rows. */
export function applyReflectors(v: View, c: View, diagonal = false): View {
  const width = panelFor(c);
  for (let j = Math.floor((v.cols - 1) / width) * width; j >= 0; j -= width) {
    reflectPanel(v.part(j, j, v.rows - j, Math.min(width, v.cols - j)), c.part(j, diagonal ? j : 0), false);
  }
  return c;
}
