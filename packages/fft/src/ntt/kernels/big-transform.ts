import { allocate, type KernelInstance, lazyKernel } from '@divconq/core/internal';
import { binary } from '../../generated/big-ntt.js';
import { bigintTransform } from './bigint-loop.js';
import { bitLength, LimbBuffer } from './limbs.js';

/** assembly/big-ntt describes these. */
interface BigKernel {
  unpack(target: number, source: number, count: number, words: number, limbs: number): void;
  packReversed(target: number, source: number, count: number, words: number): void;
  setModulus(p: number, limbs: number, scratch: number): void;
  scale(target: number, source: number, groups: number, factor: number): void;
  stage(target: number, source: number, groups: number, roots: number, rootGroups: number): void;
}

const LIMB_BITS = 29;
const MAX_LIMBS = 31;
/** Room for sums that are not reduced. */
const SPARE_BITS = 6;

const load = lazyKernel<BigKernel>(binary);

const limbsOf = (p: bigint): number => Math.ceil((bitLength(p) + SPARE_BITS) / LIMB_BITS);

const kernelFor = (p: bigint): KernelInstance<BigKernel> | undefined => (limbsOf(p) <= MAX_LIMBS ? load() : undefined);

export const bigEngine = (p: bigint): 'webassembly' | 'typescript' => (kernelFor(p) ? 'webassembly' : 'typescript');

/** The values at root⁰, root¹, … of a polynomial mod a bigint p, times `factor`, for a length that `isKernelLength`. */
export function bigTransform(coefficients: ArrayLike<bigint>, p: bigint, root: bigint, factor = 1n): bigint[] {
  const instance = kernelFor(p);
  if (!instance) return bigintTransform(coefficients, p, root, factor);
  const kernel = instance.exports;
  const [n, limbs, pieces] = [coefficients.length, limbsOf(p), Math.ceil(bitLength(p) / 64)];
  const [groups, groupBytes] = [n / 4, 16 * limbs];
  const constants = constantGroups(n, p, root, factor, limbs);

  // Memory: two groups of scratch, the constants, the table of n/2 roots, and two arrays between which stages alternate.
  const constant = (index: number): number => instance.start + (2 + index) * groupBytes;
  const table = constant(constants.length / 4);
  const arrayBytes = Math.max(n, constants.length) * 4 * Math.max(limbs, 2 * pieces);
  let data = table + (groups / 2) * groupBytes;
  let spare = data + arrayBytes;
  instance.reserve(spare + arrayBytes);
  const buffer = allocate('NTT', () => new LimbBuffer(Math.max(n, constants.length) * 2 * pieces));
  const copyIn = (target: number, values: ArrayLike<bigint>): void => {
    for (let i = 0; i < values.length; i++) buffer.write(values[i], i * pieces, pieces);
    instance.u32.set(buffer.limbs.subarray(0, values.length * 2 * pieces), spare / 4);
    kernel.unpack(target, spare, values.length, 2 * pieces, limbs);
  };
  copyIn(constant(0), constants);
  copyIn(data, coefficients);

  kernel.setModulus(constant(0), limbs, instance.start);
  instance.u8.copyWithin(table, constant(4), constant(5));
  for (let filled = 1, next = 5; filled < groups / 2; filled *= 2, next++) {
    kernel.scale(table + filled * groupBytes, table, filled, constant(next));
  }
  for (let level = 0; 2 ** level < n; level++, [data, spare] = [spare, data]) {
    if (level < 2) kernel.stage(spare, data, groups, constant(2 + level), 1);
    else kernel.stage(spare, data, groups, table, 2 ** (level - 2));
  }
  kernel.scale(data, data, groups, constant(1));
  kernel.packReversed(spare, data, n, 2 * pieces);

  buffer.limbs.set(instance.u32.subarray(spare / 4, spare / 4 + n * 2 * pieces));
  const values = new Array<bigint>(n);
  for (let i = 0; i < n; i++) values[i] = buffer.read(i * pieces, pieces);
  return values;
}

/**
 * Groups of four: the modulus, and then in Montgomery form the factor, the roots of the first three levels, and the
 * roots of order 16, 32, …, n, each of which doubles the table.
 */
function constantGroups(n: number, p: bigint, root: bigint, factor: bigint, limbs: number): bigint[] {
  const roots = [root];
  for (let order = n; order > 4; order /= 2) roots.unshift(roots[0] ** 2n % p);
  const [fourth, eighth, ...finer] = roots;
  const repeated = (x: bigint): bigint[] => [x, x, x, x];
  const plain = [
    repeated(factor),
    repeated(1n),
    [1n, fourth, 1n, fourth],
    [1n, fourth, eighth, eighth * fourth],
    ...finer.map(repeated),
  ];
  return [...repeated(p), ...plain.flat().map((x) => (x << BigInt(LIMB_BITS * limbs)) % p)];
}
