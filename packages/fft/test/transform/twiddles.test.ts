import { expect, test } from 'vitest';
import { rootsOfOrder } from '../../src/transform/twiddles.js';
import { someIndices } from './oracle.js';

const ONE = 10n ** 40n;
const PI = 31415926535897932384626433832795028841972n;

/** The distance of (re, im) from e^(−2πi · power/order), whose Taylor series is summed to 40 digits. */
function distance(re: number, im: number, order: number, power: number) {
  const angle = (2n * PI * BigInt(power)) / BigInt(order);
  const parts = [0n, 0n, 0n, 0n];
  for (let k = 0, term = ONE; term !== 0n; term = (term * angle) / ONE / BigInt(++k)) parts[k % 4] += term;
  const off = (value, exact) => Number((BigInt(Math.round(value * 2 ** 100)) * ONE) / 2n ** 100n - exact) / 1e40;
  return Math.hypot(off(re, parts[0] - parts[2]), off(im, parts[3] - parts[1]));
}

test.each([7, 256, 1000, 1024, 44100, 2 * 10007, 2 ** 22, 9 * 2 ** 20])(
  'twiddles of order %i keep their bound',
  (order) => {
    const [root, w] = [rootsOfOrder(order), new Float64Array(2)];
    const errors = someIndices(order, 500).map((power) => (root(power, w, 0, 1), distance(w[0], w[1], order, power)));
    expect(Math.max(...errors)).toBeLessThan(4 * 2 ** -53);
  },
);
