import { rootsOfOrder } from '../twiddles.js';
import type { Workspace } from '../workspace.js';
import { otherBuffer, type Transform } from './transform.js';

/**
 * Bluestein's transform of any length n. Since 2jk = j² + k² − (k − j)², with the chirp c[j] = e^(−πi·j²/n),
 *
 *     X[k] = c[k] · Σⱼ (x[j] · c[j]) · c̄[k − j],
 *
 * a convolution, which `padded` does cyclically at a smooth length of at least n + bins − 1, for the first `bins`.
 */
export function bluestein(space: Workspace, length: number, padded: Transform, bins = length): Transform {
  const { kernel } = space;
  const { gap } = padded;
  const chirpGap = space.padded(length);
  const chirp = space.table(2 * chirpGap);
  const filter = space.table(2 * gap);
  const work = space.scratch(2 * gap);
  const { heap } = space;

  heap.fill(0, filter, filter + 2 * gap);
  const root = rootsOfOrder(2 * length);
  // j² is reduced in integers: as an angle it would lose a digit for each digit of n.
  for (let j = 0, square = 0; j < length; square = (square + 2 * j + 1) % (2 * length), j++) {
    root(square, heap, chirp + j, chirp + chirpGap + j);
    const mirror = filter + (j === 0 ? 0 : padded.length - j);
    const direct = j < bins ? filter + j : mirror;
    heap[direct] = heap[mirror] = heap[chirp + j];
    heap[direct + gap] = heap[mirror + gap] = -heap[chirp + chirpGap + j];
  }
  kernel.scale(padded.run(filter, work), filter, 2 * gap, 1 / padded.length);

  return {
    length,
    gap,
    run(data, spare) {
      kernel.multiply(data, gap, chirp, chirpGap, length, false);
      space.heap.fill(0, data + length, data + padded.length);
      space.heap.fill(0, data + gap + length, data + gap + padded.length);
      const spectrum = padded.run(data, spare);
      kernel.multiply(spectrum, gap, filter, gap, padded.length, true);
      const swapped = padded.run(spectrum, otherBuffer(spectrum, data, spare));
      // Negative gaps read the swapped parts the right way round, and swapping the product puts them back.
      kernel.multiply(swapped + gap, -gap, chirp, chirpGap, bins, true);
      return swapped;
    },
  };
}
