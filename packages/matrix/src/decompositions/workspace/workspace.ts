import { allocate, type KernelInstance } from '@divconq/core/internal';
import { kernelsOver } from '../kernels/fallback.js';
import { type SpectralKernels, spectralKernel } from '../kernels/module.js';
import { View } from './view.js';

/** True while a decomposition holds the WebAssembly memory. One that a callback starts meanwhile uses its own array. */
let occupied = false;

/**
 * The memory of one decomposition: a stack of matrices in a single array, which is the WebAssembly heap where there
 * is one. A matrix is copied in once and out once, and the kernels work on it in place.
 */
export class Workspace {
  /** Replaced when the workspace grows, so it must be read again after `matrix`. */
  data: Float64Array;
  readonly kernels: SpectralKernels;
  /** Where set, it computes C ← C + α·A·B in place of the kernel, unless an operand is a vector. */
  delegate?: (c: View, alpha: number, a: View, b: View) => void;
  private top: number;

  constructor(
    /** The public function, for errors. */
    readonly caller: string,
    private readonly instance: KernelInstance<SpectralKernels> | undefined,
  ) {
    this.data = instance?.f64 ?? new Float64Array(256);
    this.kernels = instance?.exports ?? kernelsOver(this);
    this.top = (instance?.start ?? 0) / 8;
  }

  /** A matrix of zeros, with contiguous columns. */
  matrix(rows: number, cols: number, isComplex: boolean): View {
    // Columns a large power of two apart would compete for the same lines of the cache.
    const stride = rows % 128 === 0 ? rows + 8 : rows + (rows & 1);
    const plane = stride * cols;
    const start = this.top;
    this.reserve(start + (isComplex ? 2 : 1) * plane);
    this.data.fill(0, start, this.top);
    return new View(this, start, rows, cols, 1, stride, plane, isComplex ? 1 : 0);
  }

  /** Runs `work`, and frees the matrices that it made. */
  scoped<R>(work: () => R): R {
    const { top } = this;
    const result = work();
    this.top = top;
    return result;
  }

  private reserve(end: number): void {
    this.top = end;
    if (end <= this.data.length) return;
    if (this.instance) {
      this.instance.reserve(8 * end);
      this.data = this.instance.f64;
    } else {
      const grown = allocate(this.caller, () => new Float64Array(Math.ceil(1.5 * end)));
      grown.set(this.data);
      this.data = grown;
    }
  }
}

/** Runs `work` in a fresh workspace. Its result must not refer to it. */
export function withWorkspace<R>(caller: string, work: (space: Workspace) => R): R {
  const wasOccupied = occupied;
  const space = new Workspace(caller, occupied ? undefined : spectralKernel());
  occupied = true;
  try {
    return allocate(caller, () => work(space));
  } finally {
    occupied = wasOccupied;
  }
}
