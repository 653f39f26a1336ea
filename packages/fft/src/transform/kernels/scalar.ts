import { allocate } from '@divconq/core/internal';
import { type Kernel, type Machine, TWIST_GROUP } from './kernel.js';
import { oddRadix, radix2, radix4 } from './scalar-passes.js';

/** The kernel in plain TypeScript. It works in double precision, and has no radix 8. */
export class ScalarMachine implements Machine, Kernel {
  readonly engine = 'typescript';
  readonly kernel: Kernel = this;
  readonly lanes = 1;
  readonly start = 0;
  private heap = new Float64Array(0);

  constructor(private readonly onGrowth: (bytes: number) => void) {}

  grow(end: number): Float64Array {
    const old = this.heap;
    if (end <= old.length) return old;
    this.heap = allocate('FFT', () => new Float64Array(Math.max(end, Math.min(2 * old.length, 2 ** 23))));
    this.heap.set(old);
    this.onGrowth(this.heap.byteLength);
    return this.heap;
  }

  passes(program: number, from: number, to: number, gap: number): number {
    const h = this.heap;
    for (let at = program + 1, stride = h[program] | 0; h[at] > 0; at += 4) {
      const [radix, count, table] = [h[at] | 0, h[at + 1] | 0, program - (h[at + 2] | 0)];
      if (radix === 4) radix4(h, from, to, gap, count, stride, table);
      else if (radix === 2) radix2(h, from, to, gap, count, stride, table);
      else oddRadix(radix, h, from, to, gap, count, stride, table);
      [from, to] = [to, from];
      stride *= radix;
    }
    return from;
  }

  multiply(a: number, gap: number, b: number, bGap: number, count: number, swap: boolean): void {
    const h = this.heap;
    const toRe = swap ? gap : 0;
    for (const end = a + count; a < end; a++, b++) {
      const re = h[a] * h[b] - h[a + gap] * h[b + bGap];
      const im = h[a] * h[b + bGap] + h[a + gap] * h[b];
      h[a + toRe] = re;
      h[a + gap - toRe] = im;
    }
  }

  twist(from: number, gap: number, to: number, toGap: number, count: number, table: number): void {
    const h = this.heap;
    for (let coarse = table + 2 * TWIST_GROUP, end = from + count; from < end; coarse += 2) {
      const re = h[coarse];
      const im = h[coarse + 1];
      for (let fine = table; fine < table + TWIST_GROUP; fine++, from++, to++) {
        const wRe = re + (re * h[fine] - im * h[fine + TWIST_GROUP]);
        const wIm = im + (re * h[fine + TWIST_GROUP] + im * h[fine]);
        h[to] = h[from] * wRe - h[from + gap] * wIm;
        h[to + toGap] = h[from] * wIm + h[from + gap] * wRe;
      }
    }
  }

  untangle(from: number, to: number, gap: number, half: number, w: number, wGap: number, re: number, im: number): void {
    const h = this.heap;
    for (let low = 0, high = half; low <= high; low++, high--) {
      const aRe = h[from + low] * re;
      const aIm = h[from + gap + low] * im;
      const bRe = h[from + high] * re;
      const bIm = h[from + gap + high] * im;
      const turnedRe = (aIm + bIm) * h[w + low] - (bRe - aRe) * h[w + wGap + low];
      const turnedIm = (aIm + bIm) * h[w + wGap + low] + (bRe - aRe) * h[w + low];
      h[to + low] = aRe + bRe + turnedRe;
      h[to + gap + low] = aIm - bIm + turnedIm;
      h[to + high] = aRe + bRe - turnedRe;
      h[to + gap + high] = turnedIm - (aIm - bIm);
    }
  }

  scale(from: number, to: number, count: number, factor: number): void {
    const h = this.heap;
    // Adding zero turns the −0 that a negative factor makes back into 0.
    for (let i = 0; i < count; i++) h[to + i] = h[from + i] * factor + 0;
  }

  peak(from: number, count: number): number {
    const h = this.heap;
    let peak = 0;
    for (let i = from; i < from + count; i++) if (Math.abs(h[i]) > peak) peak = Math.abs(h[i]);
    return peak;
  }

  deinterleave(from: number, to: number, gap: number, count: number): void {
    this.transpose(from, 2, to, gap, count, 2);
  }

  interleaveConjugate(from: number, to: number, gap: number, count: number): void {
    const h = this.heap;
    for (let i = 0; i < count; i++) {
      h[to + 2 * i] = h[from + i];
      h[to + 2 * i + 1] = 0 - h[from + gap + i];
    }
  }

  addBlocks(...[a, aPitch, b, bPitch, to, toPitch, rows, cols, sign]: Parameters<Kernel['addBlocks']>): void {
    const h = this.heap;
    for (; rows > 0; rows--, a += aPitch, b += bPitch, to += toPitch) {
      for (let j = 0; j < cols; j++) h[to + j] = h[a + j] + sign * h[b + j];
    }
  }

  copyBlock(...[from, fromPitch, to, toPitch, rows, cols, factor, mirrored]: Parameters<Kernel['copyBlock']>): void {
    const h = this.heap;
    for (; rows > 0; rows--, from += fromPitch, to += toPitch) {
      for (let j = 0; j < cols; j++) h[to + j] = h[mirrored ? from - j : from + j] * factor + 0;
    }
  }

  transpose(from: number, fromPitch: number, to: number, toPitch: number, rows: number, cols: number): void {
    const h = this.heap;
    // The shorter side is the inner loop, so that cache lines are used whole.
    if (rows > cols) {
      for (let i = 0; i < rows; i++)
        for (let j = 0; j < cols; j++) h[to + j * toPitch + i] = h[from + i * fromPitch + j];
    } else {
      for (let j = 0; j < cols; j++)
        for (let i = 0; i < rows; i++) h[to + j * toPitch + i] = h[from + i * fromPitch + j];
    }
  }
}
