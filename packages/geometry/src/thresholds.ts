// Where 'auto' runs the base case. `bench/crossovers/geometry.ts` measures the sizes.

/** Up to here, trying every pair costs less than the kernel's working copy. */
export const BRUTE_FORCE_POINTS = 10;

/** Up to here, sorting all points costs less than discarding the inner ones first. */
export const MONOTONE_CHAIN_POINTS = 256;

/** Points that outlast this many steps of quickhull are mostly corners. Sorting them keeps the worst case O(n log n). */
export const QUICKHULL_DEPTH = 4;
