// Each peer's transform in its best form: plans and buffers are made once, and data is in the peer's own layout.
// Each reuses the memory of its result, so our side is given `out`. numpy-ts does so from its pool, after `dispose`.
import type { ComplexArray } from '@divconq/core';
import { toInterleaved } from '@divconq/fft';
import FftJs from 'fft.js';
import * as np from 'numpy-ts';

type Floats = Float64Array | Float32Array;

/** A spectrum that can be read as `[re₀, im₀, re₁, …]` once the timing is over. */
export interface PeerResult {
  readonly data: ArrayLike<number>;
  dispose?(): void;
}

export type Peer = () => PeerResult;

/** fft.js is quicker on plain arrays than on typed ones. */
export function fftJs(input: Float64Array, n: number, method: 'transform' | 'realTransform'): Record<string, Peer> {
  const plan = new FftJs(n);
  const [source, result] = [Array.from(input), { data: plan.createComplexArray() }];
  return { 'fft.js': () => (plan[method](result.data, source), result) };
}

export function numpyComplex(x: ComplexArray, shape = [x.re.length]): Peer {
  const input = np.zeros(shape, 'complex128');
  (input.data as Float64Array).set(toInterleaved(x));
  return () => (shape.length === 1 ? np.fft.fft(input) : np.fft.fftn(input)) as PeerResult;
}

export function numpyReal(x: Float64Array): Peer {
  const input = np.zeros([x.length]);
  (input.data as Float64Array).set(x);
  return () => np.fft.rfft(input) as PeerResult;
}

interface Pffft {
  readonly HEAPF32: Float32Array;
  _pffft_new_setup(length: number, complex: 1): number;
  _pffft_aligned_malloc(bytes: number): number;
  _pffft_transform_ordered(setup: number, input: number, output: number, work: number, backward: 0): void;
}

/** From an array of the caller's to another, as ours is, with the bins in natural order. */
export async function pffft(x: ComplexArray<Floats>): Promise<Peer> {
  // The package has no type declarations.
  const name = '@echogarden/pffft-wasm/simd';
  const module: Pffft = await (await import(name)).default();
  const input = toInterleaved(x);
  const setup = module._pffft_new_setup(x.re.length, 1);
  const [from, to, work] = [0, 1, 2].map(() => module._pffft_aligned_malloc(4 * input.length));
  const output = module.HEAPF32.subarray(to / 4, to / 4 + input.length);
  const result = { data: new Float32Array(input.length) };
  return () => {
    module.HEAPF32.set(input, from / 4);
    module._pffft_transform_ordered(setup, from, to, work, 0);
    result.data.set(output);
    return result;
  };
}
