// Root k splits x^2s − w_k² into x^s − w_k and x^s + w_k, whose own roots are 2k and 2k + 1. So w_k is ω to the power
// of k's reversed bits, a whole block shares one root, and every level reads the same table from its start.
import { isLazy, modulusInverse, mulMod, toMontgomery } from './arithmetic';
import { scale } from './sweeps';

/** The byte addresses of the roots, and of the companions that make multiplying by them quick. */
export let roots: usize = 0;
export let companions: usize = 0;

/** Fills size/4 + 8 words at `table` for transforms of `size` words. `root` has an order of at least size/4. */
export function prepareRoots(table: usize, size: usize, root: u32, order: usize): void {
  const count = size >> 3;
  const second = table + count + 4;
  roots = table << 2;
  companions = second << 2;

  // The roots of order size/4, size/8, …, 4 wait where the companions will go.
  for (; order > size >> 2; order >>= 1) root = mulMod(root, root);
  for (let half = count >> 1; half > 0; half >>= 1, root = mulMod(root, root)) store<u32>((second + half) << 2, root);
  store<u32>(roots, isLazy() ? 1 : toMontgomery(1));
  for (let half: usize = 1; half < count; half <<= 1) {
    scale(table + half, table, half, load<u32>((second + half) << 2), 0);
  }

  // Shoup's companion ⌊w · 2^32 / p⌋ is −(w · 2^32 mod p) · p⁻¹ mod 2^32, which needs no division.
  scale(second, table, count, isLazy() ? toMontgomery(1) : 1, 0);
  const factor = i32x4.splat(isLazy() ? 0 - modulusInverse : modulusInverse);
  for (let at = companions; at < companions + (count << 2); at += 16) v128.store(at, i32x4.mul(v128.load(at), factor));
}
