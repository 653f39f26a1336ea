import { type KernelInstance, lazyKernel } from '@divconq/core/internal';
import { binary } from '../generated/limbs.js';
import { plainMachine } from './plain-kernel.js';

/** Linear passes over one memory. Addresses are in bytes, and a pass may touch 16 bytes past its end. */
export interface LimbKernel {
  /**
   * Cuts a magnitude into `count` doubles from −2^(width−1) to 2^(width−1), and returns the sum of their squares. A
   * digit whose top bit is set borrows 2^width from the next. There must be a zero byte before the source and 48
   * after it. Up to seven zeros may follow the digits.
   */
  splitDigits(source: number, count: number, width: number, target: number): number;
  /** a = a · b, for complex numbers whose real parts fill `gap` bytes and whose imaginary parts follow. */
  multiplySpectra(a: number, b: number, gap: number): void;
  /** Rounds an even count of doubles to integers, and carries them as digits of `width` bits into a magnitude. */
  joinDigits(source: number, count: number, width: number, target: number): void;
  /** Reduces limbs modulo p, where 2^29 < p < 2^30. */
  reduceLimbs(limbs: number, count: number, p: number): void;
  /** target = (target − lower) · inverse mod p, word by word. */
  garnerStep(target: number, lower: number, count: number, inverse: number, p: number): void;
  /** target += source · factor, as numbers of `count` limbs, for a factor below 2^30. */
  multiplyAdd(target: number, source: number, count: number, factor: number): void;
}

export type LimbMachine = Pick<KernelInstance<LimbKernel>, 'exports' | 'start' | 'u8' | 'u32' | 'f64'>;

const load = lazyKernel<LimbKernel>(binary);

export const limbEngine = (): 'webassembly' | 'typescript' => (load() ? 'webassembly' : 'typescript');

/** The WebAssembly kernel or its plain twin, with this many bytes from `start` to use until the next call. */
export function limbMachine(bytes: number): LimbMachine {
  const instance = load();
  instance?.reserve(instance.start + bytes);
  return instance ?? plainMachine(bytes);
}
