/** The largest radix that has unrolled code. Larger ones are odd primes below 64. */
export const LARGEST_CODELET = 8;
/** The numbers that share one coarse twiddle in `twist`. */
export const TWIST_GROUP = 16;

/**
 * The loops that transforms are made of, in WebAssembly or in TypeScript. They work on one heap of floats, and an
 * address is an index into it. Complex numbers at `at` have their real parts there and their imaginary parts at
 * `at + gap`. The loops on complex numbers may read and write up to 32 elements beyond either end.
 */
export interface Kernel {
  /**
   * Runs Stockham passes back and forth between two buffers, and returns the one that holds the result. Each pass
   * multiplies the stride by its radix. For p < count, q < stride and j < radix, with w = e^(−2πi/(radix·count)),
   *
   *     to[q + stride·(radix·p + j)] = w^(p·j) · Σₖ from[q + stride·(p + count·k)] · e^(−2πi·jk/radix)
   *
   * The program is the first stride, four numbers for each pass, and a zero. The four are the radix, the count, how far
   * before the program its `passTable` lies, and 1 if the next radix is 4 or 8. Those two come before all others, and a
   * kernel may hand data to them in a layout of its own.
   */
  passes(program: number, data: number, spare: number, gap: number): number;
  /** a ← a · b, element by element. With `swap`, the real and imaginary parts of the product change places. */
  multiply(a: number, gap: number, b: number, bGap: number, count: number, swap: boolean): void;
  /**
   * to[16g + i] = from[16g + i] · (c[g] + c[g] · f[i]). The table holds the 16 real parts of f, its 16 imaginary parts,
   * and then c in pairs.
   */
  twist(from: number, gap: number, to: number, toGap: number, count: number, table: number): void;
  /**
   * to[k] = (z[k] + z̄[half − k]) − i · w[k] · (z[k] − z̄[half − k]) for k ≤ half, where z is `from` with its parts
   * multiplied by `re` and `im`, and w[k] = e^(−πi·k/half) is given for k < half/2 + 4.
   */
  untangle(from: number, to: number, gap: number, half: number, w: number, wGap: number, re: number, im: number): void;
  /** Copies real numbers, times `factor`. The two ranges are the same or disjoint. */
  scale(from: number, to: number, count: number, factor: number): void;
  /** The largest magnitude among real numbers. */
  peak(from: number, count: number): number;
  /** Reads `count` pairs as complex numbers. */
  deinterleave(from: number, to: number, gap: number, count: number): void;
  /** Writes the conjugates of `count` complex numbers as pairs. */
  interleaveConjugate(from: number, to: number, gap: number, count: number): void;
  /** to[j · toPitch + i] = from[i · fromPitch + j] for i < rows and j < cols. */
  transpose(from: number, fromPitch: number, to: number, toPitch: number, rows: number, cols: number): void;
  /** to[i · toPitch + j] = a[i · aPitch + j] + sign · b[i · bPitch + j], for real numbers. */
  addBlocks(
    a: number,
    aPitch: number,
    b: number,
    bPitch: number,
    to: number,
    toPitch: number,
    rows: number,
    cols: number,
    sign: number,
  ): void;
  /** to[i · toPitch + j] = factor · from[i · fromPitch + j] for real numbers, or with −j on the right if `mirrored`. */
  copyBlock(
    from: number,
    fromPitch: number,
    to: number,
    toPitch: number,
    rows: number,
    cols: number,
    factor: number,
    mirrored: boolean,
  ): void;
}

export type Floats = Float64Array | Float32Array;

/** A kernel with its heap. */
export interface Machine {
  readonly engine: 'webassembly' | 'typescript';
  readonly kernel: Kernel;
  /** The elements in a vector. */
  readonly lanes: number;
  /** The first free address. */
  readonly start: number;
  /** Makes the addresses below `end` usable, keeping the contents, and returns the heap, which may be a new array. */
  grow(end: number): Floats;
}
