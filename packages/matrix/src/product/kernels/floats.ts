import { type Complex, float64 } from '@divconq/core';
import { type Block, copyBlock, type NumberArray } from '../../block.js';
import { type Matrix, zeroMatrix } from '../../matrix.js';
import type { Engine } from '../detail.js';
import { instanceFor, multiplyAdd } from './multiply-add.js';
import { runInPieces } from './staging.js';

type Singles = Block<Float32Array>;

/** A copy in double precision. */
export function widen(block: Block<NumberArray>): Matrix {
  const wide = zeroMatrix(float64, block.rows, block.cols);
  copyBlock<number>(wide, block);
  return wide;
}

export const multiplyDoubles = (c: Block, a: Block, b: Block): Engine => multiplyAdd(c, 1, a, b, { fresh: true });

export function multiplySingles(c: Singles, a: Singles, b: Singles): Engine {
  const instance = instanceFor(c.rows, c.cols, a.cols);
  if (instance) {
    runInPieces(instance, 'f32', { c, a, b, fresh: true }, instance.exports.multiplyAddSingles);
    return 'webassembly';
  }
  const wide = widen(c);
  const engine = multiplyDoubles(wide, widen(a), widen(b));
  copyBlock<number>(c, wide);
  return engine;
}

/** Four real products. Three would do, but would lose the accuracy of a small imaginary part. */
export function multiplyComplex(c: Block<Complex[]>, a: Block<Complex[]>, b: Block<Complex[]>): Engine {
  const [[aRe, aIm], [bRe, bIm]] = [partsOf(a), partsOf(b)];
  const [re, im] = [zeroMatrix(float64, c.rows, c.cols), zeroMatrix(float64, c.rows, c.cols)];
  multiplyDoubles(re, aRe, bRe);
  multiplyAdd(re, -1, aIm, bIm);
  multiplyDoubles(im, aRe, bIm);
  const engine = multiplyAdd(im, 1, aIm, bRe);
  for (let at = 0; at < c.data.length; at++) c.data[at] = { re: re.data[at], im: im.data[at] };
  return engine;
}

function partsOf({ data, offset, stride, rows, cols }: Block<Complex[]>): [Matrix, Matrix] {
  const [re, im] = [zeroMatrix(float64, rows, cols), zeroMatrix(float64, rows, cols)];
  for (let i = 0, to = 0; i < rows; i++) {
    for (let j = 0, from = offset + i * stride; j < cols; j++, from++, to++) {
      re.data[to] = data[from].re;
      im.data[to] = data[from].im;
    }
  }
  return [re, im];
}

export function multiplyMinPlus(c: Block, a: Block, b: Block): Engine {
  const instance = instanceFor(c.rows, c.cols, a.cols);
  if (instance) {
    runInPieces(instance, 'f64', { c, a, b }, instance.exports.multiplyAddMinPlus);
    return 'webassembly';
  }
  const [from, to, n] = [b.data, c.data, c.cols];
  for (let i = 0; i < c.rows; i++) {
    for (let p = 0; p < a.cols; p++) {
      const first = a.data[a.offset + i * a.stride + p];
      for (let j = 0, s = b.offset + p * b.stride, t = i * n; j < n; j++, s++, t++) {
        if (first + from[s] < to[t]) to[t] = first + from[s];
      }
    }
  }
  return 'typescript';
}
