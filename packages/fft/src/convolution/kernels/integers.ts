// Kronecker substitution. Each coefficient becomes a run of 32-bit digits, spaced so that the runs of the product do
// not meet, and one exact product of words does the rest. The cost is quasi-linear in the length and in the bits.
import { type AnyRing, DivconqError, type Modulus } from '@divconq/core';
import { allocate, section } from '@divconq/core/internal';
import { mixedRadixProduct } from '../../ntt/kernels/lifted-product.js';
import { bitLength, LimbBuffer } from '../../ntt/kernels/limbs.js';
import { wordEngine } from '../../ntt/kernels/machine.js';
import { type Elements, tabulate } from '../../sequences.js';
import { tuned } from './tuned.js';

const MAX_PRODUCT_DIGITS = 2 ** 27;
/** The blocks of an uneven operand are this many times as long as the other operand. */
const BLOCK_RATIO = 4;

interface Extent {
  readonly negative: boolean;
  readonly largest: bigint;
}

function extentOf(values: ArrayLike<bigint>): Extent {
  let [least, most] = [0n, 0n];
  for (let i = 0; i < values.length; i++) {
    if (values[i] > most) most = values[i];
    else if (values[i] < least) least = values[i];
  }
  return { negative: least < 0n, largest: most > -least ? most : -least };
}

const union = (x: Extent, y: Extent): Extent => ({
  negative: x.negative || y.negative,
  largest: x.largest > y.largest ? x.largest : y.largest,
});

/** How many digits each coefficient takes, and a bound on their size. Signed ones need a bit for a sign and a carry. */
function digitsOf({ largest }: Extent, signed: boolean): { count: number; bound: number } {
  const bound = signed ? 2 ** 31 : 2 ** 32;
  if (largest < bound) return { count: 1, bound: Number(largest) };
  return { count: Math.ceil((bitLength(largest) + (signed ? 2 : 0)) / 32), bound };
}

/** Signed digits lie in [−2^31, 2^31): one that reads as negative has borrowed from the next. */
function pack(values: ArrayLike<bigint>, count: number, stride: number, signed: boolean): Uint32Array {
  const words = allocate('convolve', () => new Uint32Array((values.length - 1) * stride + count));
  const buffer = new LimbBuffer(count);
  for (let i = 0; i < values.length; i++) {
    buffer.write(values[i]);
    for (let t = 0, carry = 0; t < count; t++) {
      const digit = buffer.limbs[t] + carry;
      words[i * stride + t] = digit;
      carry = signed && digit >= 2 ** 31 ? 1 : 0;
    }
  }
  return words;
}

/**
 * The exact product of two sequences of integers, neither empty. Every coefficient takes the room of the largest, so a
 * long operand with a few large ones goes in blocks, and the cost follows the size of the result.
 */
export function integerProduct(a: ArrayLike<bigint>, b: ArrayLike<bigint>): bigint[] {
  const [long, short] = a.length >= b.length ? [a, b] : [b, a];
  const blockLength = BLOCK_RATIO * short.length;
  const blocks = Array.from({ length: Math.ceil(long.length / blockLength) }, (_, i) => {
    const values = section(long, i * blockLength, (i + 1) * blockLength);
    return { values, extent: extentOf(values) };
  });
  const extent = blocks.map((block) => block.extent).reduce(union);
  const shortExtent = extentOf(short);
  const shortDigits = digitsOf(shortExtent, true).count;
  const room = (of: Extent): number => digitsOf(of, true).count + shortDigits;
  const roomInBlocks = blocks.reduce((total, block) => total + room(block.extent), 0);
  if (2 * roomInBlocks > blocks.length * room(extent)) return packedProduct(long, short, [extent, shortExtent]);

  const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
  blocks.forEach((block, i) => {
    const part = packedProduct(block.values, short, [block.extent, shortExtent]);
    for (let k = 0; k < part.length; k++) product[i * blockLength + k] += part[k];
  });
  return product;
}

function packedProduct(a: ArrayLike<bigint>, b: ArrayLike<bigint>, extents: readonly Extent[]): bigint[] {
  const signed = extents.some(({ negative }) => negative);
  const [x, y] = extents.map((extent) => digitsOf(extent, signed));
  const stride = x.count + y.count - 1;
  const product = new Array<bigint>(a.length + b.length - 1);
  if (product.length * stride > MAX_PRODUCT_DIGITS) {
    const message = `convolve: the product must have at most 2^32 bits, got ${product.length} coefficients of ${32 * stride}`;
    throw new DivconqError('LIMIT_EXCEEDED', message);
  }

  // No sum of digit products is larger than this, so adding it to every signed one leaves none negative.
  const bound = Math.ceil(1.001 * Math.min(a.length, b.length) * Math.min(x.count, y.count) * x.bound * y.bound);
  const offset = signed ? BigInt(bound) : 0n;
  const aWords = pack(a, x.count, stride, signed);
  const bWords = a === b ? aWords : pack(b, y.count, stride, signed);
  const range = signed ? 2 * bound : bound;
  const { space, radices, pitch } = mixedRadixProduct(aWords, bWords, signed ? 'signed' : 'unsigned', range, offset);

  const buffer = new LimbBuffer(stride + radices.length - 1);
  for (let t = 0; t < stride; t++) buffer.limbs[t] = 1;
  const offsets = offset * buffer.read();
  for (let k = 0; k < product.length; k++) {
    // Digits of one radix, side by side, are the limbs of an integer, so Horner's rule applies to whole runs.
    for (let j = radices.length - 1; j >= 0; j--) {
      const factor = j === radices.length - 1 ? 0 : radices[j];
      buffer.multiplyAdd(factor, space.memory, space.results + j * pitch + k * stride, stride);
    }
    product[k] = signed ? buffer.read() - offsets : buffer.read();
  }
  return product;
}

/** For the integers and their quotients: lift to the integers, multiply, and reduce. */
export const integerKernel = tuned('ntt', wordEngine, (problem) => {
  const ring = problem.ring as AnyRing & Modulus<unknown>;
  const holdsBigints = ring.storage === 'integer' || ring.storage === 'big-residue';
  const lift = (values: Elements): ArrayLike<bigint> =>
    holdsBigints ? (values as bigint[]) : Array.from(values, (value) => ring.toInteger(value));
  const a = lift(problem.a);
  const product = integerProduct(a, problem.a === problem.b ? a : lift(problem.b));
  return ring.storage === 'integer' ? product : tabulate(ring, product.length, (k) => ring.fromInteger(product[k]));
});
