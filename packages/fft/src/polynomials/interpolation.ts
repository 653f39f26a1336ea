import { type AnyRing, DivconqError, hasMagnitude } from '@divconq/core';
import { zeros } from '@divconq/core/internal';
import { type Elements, tabulate } from '../sequences.js';
import { add, derivative, dividingBy, hasFastForms, multiply, show, trimmed } from './arithmetic.js';
import { evaluateOnTree, type SubproductTree, subproductTree } from './subproduct-tree.js';

const CALLER = 'interpolate';

/** The polynomial through the points (xᵢ, yᵢ), over a commutative ring. */
export function interpolate(ring: AnyRing, xs: Elements, ys: Elements): Elements {
  if (xs.length === 0) return zeros(ring, 0);
  return hasFastForms(ring) ? lagrange(ring, xs, ys) : dividedDifferences(ring, xs, ys);
}

function refuseRepeat(ring: AnyRing, xs: Elements, i: number): void {
  for (let j = i + 1; j < xs.length; j++) {
    if (!ring.equals(xs[i], xs[j])) continue;
    const message = `${CALLER}: xs must be distinct, got ${show(ring, xs[i])} at indices ${i} and ${j}`;
    throw new DivconqError('INVALID_ARGUMENT', message);
  }
}

/**
 * Lagrange's formula: with M the product of all x − xᵢ, the answer is Σ yᵢ / M′(xᵢ) · M / (x − xᵢ). The sum over a
 * node of the tree is each half's sum times the other half's product.
 */
function lagrange(ring: AnyRing, xs: Elements, ys: Elements): Elements {
  const tree = subproductTree(ring, xs);
  const slopes = evaluateOnTree(ring, derivative(ring, tree.product), xs, tree);
  const sumOver = ({ start, halves }: SubproductTree): Elements => {
    if (halves) {
      const [left, right] = halves;
      return add(ring, multiply(ring, sumOver(left), right.product), multiply(ring, sumOver(right), left.product));
    }
    // M′ vanishes at a double root.
    if (ring.equals(slopes[start], ring.zero)) refuseRepeat(ring, xs, start);
    return tabulate(ring, 1, () => dividingBy(CALLER, ring, slopes[start])(ys[start]));
  };
  return trimmed(ring, sumOver(tree));
}

/**
 * Björck and Pereyra's method: Newton's form by divided differences, then multiplied out. It is the stable way to solve
 * a Vandermonde system, and over the integers all its divisions are exact whenever the answer is an integer one.
 */
function dividedDifferences(ring: AnyRing, xs: Elements, ys: Elements): Elements {
  const n = xs.length;
  for (let i = 0; i < n; i++) refuseRepeat(ring, xs, i);
  const order = lejaOrder(ring, xs);
  const x = tabulate(ring, n, (i) => xs[order[i]]);
  const c = tabulate(ring, n, (i) => ys[order[i]]);
  for (let k = 1; k < n; k++) {
    for (let i = n - 1; i >= k; i--)
      c[i] = dividingBy(CALLER, ring, ring.sub(x[i], x[i - k]))(ring.sub(c[i], c[i - 1]));
  }
  for (let k = n - 2; k >= 0; k--) {
    for (let i = k; i < n - 1; i++) c[i] = ring.sub(c[i], ring.mul(x[k], c[i + 1]));
  }
  return trimmed(ring, c);
}

/** Each next point is the farthest from those before it, by the product of distances, which keeps rounding small. */
function lejaOrder(ring: AnyRing, xs: Elements): number[] {
  const order = Array.from(xs, (_, i) => i);
  if (ring.exact || !hasMagnitude(ring)) return order;
  const logDistances = new Float64Array(xs.length);
  for (let k = 1; k < order.length; k++) {
    let farthest = k;
    for (let i = k; i < order.length; i++) {
      logDistances[order[i]] += Math.log(ring.magnitude(ring.sub(xs[order[i]], xs[order[k - 1]])));
      if (logDistances[order[i]] > logDistances[order[farthest]]) farthest = i;
    }
    [order[k], order[farthest]] = [order[farthest], order[k]];
  }
  return order;
}
