import { FFT_BITS, FFT_IMBALANCE } from '../thresholds.js';

/** Whether the FFT beats the NTT on operands of these sizes. */
export function prefersFft(aBits: number, bBits: number): boolean {
  return aBits + bBits <= FFT_BITS && Math.max(aBits, bBits) <= FFT_IMBALANCE * Math.min(aBits, bBits);
}
