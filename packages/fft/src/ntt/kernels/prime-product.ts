import { inverseMod, mulMod } from '@divconq/core/internal';
import { leavesRoom, planBlocks } from './block-plan.js';
import { copyOut, tableWords, type WordMachine, wordMachine } from './machine.js';

/** An odd modulus with a principal root of unity whose order is a power of two, at least 4. */
export interface NttPrime {
  readonly modulus: number;
  readonly root: number;
  readonly order: number;
}

/** Residues, which a transform takes as they are, or any 32-bit words. */
export type WordKind = 'reduced' | 'unsigned' | 'signed';

/** A machine laid out as: the table of roots, two transforms of `maxSize` words, and from `results` the products. */
export interface Workspace extends WordMachine {
  readonly maxSize: number;
  readonly results: number;
}

/** One prime's share of a product, which is multiplied by `factor` as it is added to memory. */
export interface PrimeJob {
  readonly space: Workspace;
  readonly prime: NttPrime;
  readonly kind: WordKind;
  readonly factor: number;
}

/** A longer product goes in blocks, which keeps the workspace under 600 MB. */
const MAX_SIZE = 2 ** 26;

/** The transform stops at blocks of four, so it can be four times as long as the order of the root. */
export const longestTransform = (order: number): number => Math.min(4 * order, MAX_SIZE);

export function createWorkspace(aLength: number, bLength: number, order: number, resultWords: number): Workspace {
  const maxSize = planBlocks(Math.min(aLength, bLength), Math.max(aLength, bLength), longestTransform(order)).size;
  const scratch = tableWords(maxSize) + 2 * maxSize;
  const { kernel, memory, start } = wordMachine(scratch + resultWords);
  return { kernel, memory, start, maxSize, results: start + scratch };
}

/** The product of two arrays of residues, neither empty, modulo a prime with roots of unity. */
export function primeProduct(a: Uint32Array, b: Uint32Array, prime: NttPrime, out?: Uint32Array): Uint32Array {
  const length = a.length + b.length - 1;
  const space = createWorkspace(a.length, b.length, prime.order, length + 4);
  space.memory.fill(0, space.results, space.results + length);
  addProduct({ space, prime, kind: 'reduced', factor: 1 }, space.results, a, b);
  out?.set(space.memory.subarray(space.results, space.results + length));
  return out ?? copyOut(space.memory, space.results, length);
}

/** Adds factor · a · b to the residues at `target` by overlap-add, and leaves the kernel set to the job's prime. */
export function addProduct(job: PrimeJob, target: number, a: Uint32Array, b: Uint32Array): void {
  const { kernel, start, maxSize } = job.space;
  const { modulus, root, order } = job.prime;
  const long = a.length >= b.length ? a : b;
  const short = long === a ? b : a;
  if (!leavesRoom(short.length, maxSize)) {
    const half = short.length >> 1;
    addProduct(job, target, long, short.subarray(0, half));
    addProduct(job, target + half, long, short.subarray(half));
    return;
  }

  const { size, covered } = planBlocks(short.length, long.length, maxSize);
  const blockLength = size - short.length + 1;
  const fixed = start + tableWords(size);
  const moving = a === b && blockLength >= long.length ? fixed : fixed + size;
  const factor = mulMod(mulMod(job.factor, 2 ** 32 % modulus, modulus), inverseMod(size / 4, modulus)!, modulus);
  kernel.setModulus(modulus);
  kernel.prepareRoots(start, size, root, order);
  transformInto(job, fixed, short, size);
  for (let from = 0; from < covered; from += blockLength) {
    const block = blockLength >= long.length ? long : long.subarray(from, from + blockLength);
    if (moving !== fixed) transformInto(job, moving, block, size);
    kernel.multiplyRemainders(moving, fixed, size);
    kernel.backward(moving, size);
    // The first run of four is in place, and the others run backwards from the end.
    const count = block.length + short.length - 1;
    kernel.addScaled(target + from, moving, 4, Math.min(count, 4), factor);
    if (count > 4) kernel.addScaled(target + from + 4, moving + size - 4, -4, count - 4, factor);
  }
  if (covered < long.length) addProduct(job, target + covered, long.subarray(covered), short);
}

function transformInto({ space, prime, kind }: PrimeJob, at: number, words: Uint32Array, size: number): void {
  const { kernel, memory } = space;
  memory.set(words, at);
  memory.fill(0, at + words.length, at + size);
  if (kind !== 'reduced') {
    const bias = kind === 'signed' ? prime.modulus * Math.ceil(2 ** 31 / prime.modulus) : 0;
    kernel.scale(at, at, words.length, 1, bias);
  }
  kernel.forward(at, size);
}
