import type { KernelInstance } from '@divconq/core/internal';
import type { Kernel, Machine } from './kernel.js';

export interface SimdExports extends Kernel {
  useSinglePrecision(): void;
}

/** A new instance of assembly/fft as a machine that works in one precision from now on. */
export function simdMachine(instance: KernelInstance<SimdExports>, single: boolean): Machine {
  const bytes = single ? 4 : 8;
  if (single) instance.exports.useSinglePrecision();
  return {
    engine: 'webassembly',
    kernel: instance.exports,
    lanes: 16 / bytes,
    start: instance.start / bytes,
    grow(end) {
      instance.reserve(end * bytes);
      return single ? instance.f32 : instance.f64;
    },
  };
}
