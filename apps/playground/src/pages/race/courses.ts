/** Counts that depend on the data are averaged over this many problems. */
export const COUNTED_PROBLEMS = 5;
/** Lower-order terms rule the small sizes, so only the last few are fitted. */
export const FITTED_POINTS = 4;

/** How an operation is raced. */
export interface Course {
  readonly title: string;
  /** What the size counts. */
  readonly unit: string;
  readonly smallest: number;
  readonly usualLargest: number;
  /** Beyond this, the problem alone would take too much memory. */
  readonly largest: number;
}

const course = (title: string, unit: string, smallest: number, usualLargest: number, largest: number): Course => ({
  title,
  unit,
  smallest,
  usualLargest,
  largest,
});

const COURSES = new Map([
  ['integerProduct', course('Integer product', 'bits', 256, 2 ** 20, 2 ** 24)],
  ['convolution', course('Convolution', 'terms', 2, 1024, 2 ** 20)],
  ['rootsEvaluation', course('Fourier transform', 'terms', 2, 1024, 2 ** 20)],
  ['matrixProduct', course('Matrix product', 'rows', 2, 128, 2048)],
  ['tridiagonalEigen', course('Tridiagonal eigenvalues', 'rows', 4, 512, 2048)],
  ['bidiagonalSvd', course('Bidiagonal SVD', 'rows', 4, 512, 2048)],
  ['selection', course('Selection', 'values', 16, 2 ** 16, 2 ** 22)],
  ['sorting', course('Sorting', 'values', 16, 2 ** 15, 2 ** 22)],
  ['inversionCount', course('Counting inversions', 'values', 16, 2 ** 15, 2 ** 22)],
  ['closestPairSearch', course('Closest pair', 'points', 8, 2 ** 14, 2 ** 20)],
  ['planarHull', course('Convex hull', 'points', 16, 2 ** 15, 2 ** 20)],
  ['triangulation', course('Delaunay triangulation', 'points', 16, 2 ** 14, 2 ** 20)],
  ['trominoTiling', course('Tromino tiling', 'cells', 64, 2 ** 16, 2 ** 22)],
  ['recurrenceBound', course('Solving a recurrence', 'recursive terms', 1, 16, 64)],
]);

/** An operation that is not described above races too, under its own name. */
export const courseOf = (operation: string): Course =>
  COURSES.get(operation) ?? course(operation, 'size', 4, 256, 2048);

/** The sizes of a race, which double. */
export function sizesOf({ smallest, largest }: Course, upTo: number): number[] {
  const sizes = [smallest];
  while (2 * sizes.at(-1)! <= Math.min(upTo, largest)) sizes.push(2 * sizes.at(-1)!);
  return sizes;
}
