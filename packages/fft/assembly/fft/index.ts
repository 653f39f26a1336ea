// The floating-point FFT kernel; src/transform/kernels/kernel.ts says what each function does. An instance works in
// one precision. Its callers count in elements, and the loops in bytes.
import { pass32, pass64 } from './generated/codelets';
import * as blocks from './blocks';
import * as moves from './moves';
import { primePass } from './prime-pass';
import * as products from './products';

export * from './generated/codelets';

let single = false;

export function useSinglePrecision(): void {
  single = true;
}

/** The numbers that describe one pass of a program. */
const FIELDS: usize = 4;

function runPasses<T>(program: usize, from: usize, to: usize, gap: usize): usize {
  const size: usize = sizeof<T>();
  let stride = load<T>(program) as usize;
  for (let at = program + size; load<T>(at) > 0; at += FIELDS * size) {
    const radix = load<T>(at) as usize;
    const count = load<T>(at + size) as usize;
    const table = program - (load<T>(at + 2 * size) as usize) * size;
    const paired = load<T>(at + 3 * size) > 0;
    if (radix > 8) primePass<T>(radix, from, to, gap, count, stride, table);
    else if (size === 4) pass32(radix as i32, from, to, gap, count, stride, table, paired);
    else pass64(radix as i32, from, to, gap, count, stride, table, paired);
    const result = to;
    to = from;
    from = result;
    stride *= radix;
  }
  return from / size;
}

export function passes(program: usize, data: usize, spare: usize, gap: usize): usize {
  if (single) return runPasses<f32>(4 * program, 4 * data, 4 * spare, 4 * gap);
  return runPasses<f64>(8 * program, 8 * data, 8 * spare, 8 * gap);
}

export function multiply(a: usize, gap: usize, b: usize, bGap: usize, count: usize, swap: bool): void {
  if (single) products.multiply<f32>(4 * a, 4 * gap, 4 * b, 4 * bGap, 4 * count, swap);
  else products.multiply<f64>(8 * a, 8 * gap, 8 * b, 8 * bGap, 8 * count, swap);
}

export function twist(from: usize, gap: usize, to: usize, toGap: usize, count: usize, table: usize): void {
  if (single) products.twist<f32>(4 * from, 4 * gap, 4 * to, 4 * toGap, 4 * count, 4 * table);
  else products.twist<f64>(8 * from, 8 * gap, 8 * to, 8 * toGap, 8 * count, 8 * table);
}

export function untangle(
  from: usize,
  to: usize,
  gap: usize,
  half: usize,
  w: usize,
  wGap: usize,
  re: f64,
  im: f64,
): void {
  if (single) products.untangle<f32>(4 * from, 4 * to, 4 * gap, 4 * half, 4 * w, 4 * wGap, re, im);
  else products.untangle<f64>(8 * from, 8 * to, 8 * gap, 8 * half, 8 * w, 8 * wGap, re, im);
}

export function scale(from: usize, to: usize, count: usize, factor: f64): void {
  if (single) moves.scale<f32>(4 * from, 4 * to, 4 * count, factor);
  else moves.scale<f64>(8 * from, 8 * to, 8 * count, factor);
}

export function peak(from: usize, count: usize): f64 {
  return single ? moves.peak<f32>(4 * from, 4 * count) : moves.peak<f64>(8 * from, 8 * count);
}

export function deinterleave(from: usize, to: usize, gap: usize, count: usize): void {
  if (single) moves.deinterleave<f32>(4 * from, 4 * to, 4 * gap, 4 * count);
  else moves.deinterleave<f64>(8 * from, 8 * to, 8 * gap, 8 * count);
}

export function interleaveConjugate(from: usize, to: usize, gap: usize, count: usize): void {
  if (single) moves.interleaveConjugate<f32>(4 * from, 4 * to, 4 * gap, 4 * count);
  else moves.interleaveConjugate<f64>(8 * from, 8 * to, 8 * gap, 8 * count);
}

export function transpose(from: usize, fromPitch: usize, to: usize, toPitch: usize, rows: usize, cols: usize): void {
  if (single) moves.transpose<f32>(4 * from, 4 * fromPitch, 4 * to, 4 * toPitch, rows, cols);
  else moves.transpose<f64>(8 * from, 8 * fromPitch, 8 * to, 8 * toPitch, rows, cols);
}

export function addBlocks(
  a: usize,
  aPitch: usize,
  b: usize,
  bPitch: usize,
  to: usize,
  toPitch: usize,
  rows: usize,
  cols: usize,
  sign: f64,
): void {
  if (single) blocks.addBlocks<f32>(4 * a, 4 * aPitch, 4 * b, 4 * bPitch, 4 * to, 4 * toPitch, rows, 4 * cols, sign);
  else blocks.addBlocks<f64>(8 * a, 8 * aPitch, 8 * b, 8 * bPitch, 8 * to, 8 * toPitch, rows, 8 * cols, sign);
}

export function copyBlock(
  from: usize,
  fromPitch: usize,
  to: usize,
  toPitch: usize,
  rows: usize,
  cols: usize,
  factor: f64,
  mirrored: bool,
): void {
  if (single) blocks.copyBlock<f32>(4 * from, 4 * fromPitch, 4 * to, 4 * toPitch, rows, 4 * cols, factor, mirrored);
  else blocks.copyBlock<f64>(8 * from, 8 * fromPitch, 8 * to, 8 * toPitch, rows, 8 * cols, factor, mirrored);
}
