import type { AnySemiring } from '../algebra/structures.js';
import { complex } from './complex.js';
import { float32, float64 } from './floats.js';
import { integers } from './integers.js';
import { minPlus } from './min-plus.js';
import { modular, primeField } from './modular.js';
import { rationals } from './rationals.js';

/**
 * One of each kind of built-in ring, for a menu or a test that should cover them all.
 *
 * @example
 * builtinRings().every(hasTextForm); // true
 */
export function builtinRings(): AnySemiring[] {
  const goldilocks = 2n ** 64n - 2n ** 32n + 1n;
  const residues = [modular(12), primeField(17), primeField(998244353), primeField(goldilocks)];
  return [integers, rationals, float64, float32, complex, ...residues, minPlus];
}
