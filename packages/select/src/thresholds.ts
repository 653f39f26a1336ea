// Measured by bench/crossovers/select.ts.

/** Under a comparator, selection and quicksort stop partitioning at this size. */
export const INSERTION_UP_TO = 16;

/** Under a comparator, the base case merges runs without recursing up to this size. */
export const RUNS_UP_TO = 512;

/** From this many numbers, one read-only pass that keeps a narrow band beats copying and partitioning them all. */
export const SIEVE_FROM = 2000;

/** From this many numbers, the selection kernel takes its pivot from a sample rather than from three elements. */
export const SAMPLE_FROM = 150;
