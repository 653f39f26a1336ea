/** Twice the chance that a random order of n distinct items has at most this many inversions, and at most 1. */
export function exactPValue(n: number, inversions: number): number {
  // Item m adds from 0 to m − 1 inversions, each as likely as the others.
  let chances = Array.from({ length: inversions + 1 }, (_, count): number => (count === 0 ? 1 : 0));
  for (let m = 2; m <= n && chances[inversions] + chances[0] > 0; m++) {
    chances = chances.map((_, count, before) => sum(before.slice(Math.max(0, count - m + 1), count + 1)) / m);
  }
  return Math.min(1, 2 * sum(chances));
}

const sum = (terms: number[]): number => terms.reduce((total, term) => total + term, 0);

/** The chance that a standard normal variable is further from 0 than z: erfc(|z|/√2). */
export function normalPValue(z: number): number {
  const x = Math.abs(z) / Math.SQRT2;
  const density = Math.exp(-x * x) / Math.sqrt(Math.PI);
  if (x < 1.5) {
    // erf(x) = 2·density·Σ x(2x²)^k / (1·3·…·(2k + 1)), whose terms are all positive.
    let series = 0;
    for (let term = x, k = 1; term > 1e-18; term *= (2 * x * x) / (2 * k++ + 1)) series += term;
    return 1 - 2 * density * series;
  }
  // Laplace's continued fraction keeps its relative accuracy far into the tail.
  let fraction = x;
  for (let k = 120; k > 0; k--) fraction = x + k / 2 / fraction;
  return density / fraction;
}
