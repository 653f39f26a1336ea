import { evaluateAtRoots, interpolateAtRoots } from '@divconq/fft';
import { countBits, fromPieces, toPieces } from '../../bits.js';
import { fermatRing } from '../fermat-ring.js';
import { noted, type ProductAlgorithm } from '../problem.js';

/**
 * Schönhage–Strassen multiplies modulo 2^N + 1, which is the plain product if N is large enough. With `length` pieces
 * of `width` = N / `length` bits, that is a product of polynomials modulo x^length + 1. Its coefficients are found in
 * the ring modulo 2^n + 1, for n about 2·width, where every root of unity is a power of two. So the transforms only
 * add and shift, and the pointwise products are the same problem at about the square root of the size.
 * Θ(n log n log log n).
 */
export const schonhageStrassen: ProductAlgorithm = {
  name: 'schonhage-strassen',
  recurrence: 'T(n) = sqrt(n) T(2 sqrt(n)) + n log n',
  cutoff: 2048,
  run(problem, context) {
    const { a, b, wrap } = problem;
    const { length, width, n } = planSplit(countBits(a) + countBits(b), wrap);
    const ring = fermatRing(n);
    const [aPieces, bPieces] = [toPieces(a, width, length), toPieces(b, width, length)];

    // Weighting piece i by ψ^i, where ψ^length = −1, turns the transform's cyclic product into a negacyclic one.
    const transform = (pieces: bigint[]): bigint[] => {
      const weighted = pieces.map((piece, i) => ring.mulRootOfUnity(piece, 2 * length, i));
      return evaluateAtRoots(weighted, { ring });
    };
    const aValues = transform(aPieces);
    const bValues = a === b ? aValues : transform(bPieces);
    const values = aValues.map((x, i) => ring.from(context.recurse({ a: x, b: bValues[i], wrap: n }, `ω^${i}`)));

    const half = 1n << BigInt(n - 1);
    const coefficients = interpolateAtRoots(values, { ring }).map((weighted, i) => {
      const residue = ring.mulRootOfUnity(weighted, 2 * length, -i);
      return residue > half ? -ring.neg(residue) : residue;
    });
    return noted(problem, context, fromPieces(coefficients, width), { width, length, aPieces, bPieces });
  },
};

/** How to cut a product of `bits` bits, of which only the residue modulo 2^wrap + 1 may be wanted. */
function planSplit(bits: number, wrap = Infinity): { length: number; width: number; n: number } {
  const levels = Math.max(1, Math.floor(Math.log2(Math.min(bits, wrap)) / 2));
  const length = 2 ** levels;
  const wraps = wrap < bits && wrap % length === 0;
  const width = wraps ? wrap / length : Math.ceil(bits / length);
  // A coefficient is a signed sum of `length` products of two pieces, and the ring needs a root of order 2·length.
  return { length, width, n: Math.ceil((2 * width + levels + 2) / length) * length };
}
