import { swap } from '../../range.js';
import type { SelectionAlgorithm } from '../problem.js';

/**
 * Keep the k elements from the nearer end up to the rank in a heap, the least extreme on top, and let each other
 * element replace the top if it belongs among them. It takes O(n log k) comparisons, and about n for a small k.
 */
export const heap: SelectionAlgorithm = {
  name: 'heap',
  run({ values, start, end, rank, compare }) {
    // The heap grows inward from its top, which is the first element of the range or the last.
    const [top, inward] = rank - start < end - rank ? [start, 1] : [end - 1, -1];
    const k = (rank - top) * inward + 1;
    const at = (node: number): number => top + inward * node;
    const isInside = (a: number, b: number): boolean => {
      const order = compare(values[at(a)], values[at(b)]);
      return inward > 0 ? order > 0 : order < 0;
    };
    const sink = (node: number): void => {
      for (let child = 2 * node + 1; child < k; node = child, child = 2 * node + 1) {
        if (child + 1 < k && isInside(child + 1, child)) child++;
        if (!isInside(child, node)) return;
        swap(values, at(node), at(child));
      }
    };

    for (let node = (k >> 1) - 1; node >= 0; node--) sink(node);
    for (let other = k; other < end - start; other++) {
      if (!isInside(0, other)) continue;
      swap(values, top, at(other));
      sink(0);
    }
    swap(values, top, rank);
    return values[rank];
  },
};
