import type { Block } from '../../block.js';

/** Rows and columns of B that are used together, so that they stay in the cache. */
const DEPTH = 96;
const WIDTH = 128;

/** `multiplyAdd` without WebAssembly: a 2 × 4 tile of sums in local variables, and dot products along the edges. */
export function multiplyAddInTypeScript(
  c: Block,
  alpha: number,
  a: Block,
  b: Block,
  transposeA: boolean,
  transposeB: boolean,
): void {
  const { data: x } = a;
  const { data: y } = b;
  const { data: z, rows, cols, stride } = c;
  const depth = transposeA ? a.rows : a.cols;
  const aRow = transposeA ? 1 : a.stride;
  const aCol = transposeA ? a.stride : 1;
  const bRow = transposeB ? 1 : b.stride;
  const bCol = transposeB ? b.stride : 1;
  // A product with one column reads whole rows of A in order.
  const thickness = cols === 1 && !transposeA ? depth : DEPTH;

  for (let p0 = 0; p0 < depth; p0 += thickness) {
    const k = Math.min(thickness, depth - p0);
    for (let j0 = 0; j0 < cols; j0 += WIDTH) {
      const end = Math.min(j0 + WIDTH, cols);
      for (let i = 0; i < rows; i += 2) {
        const fromA = a.offset + i * aRow + p0 * aCol;
        // A missing second row repeats the first, and its sums are thrown away.
        const paired = i + 1 < rows;
        const next = paired ? aRow : 0;
        let fromB = b.offset + p0 * bRow + j0 * bCol;
        let to = c.offset + i * stride + j0;
        let j = j0;
        for (; j + 4 <= end; j += 4, fromB += 4 * bCol, to += 4) {
          let c00 = 0,
            c01 = 0,
            c02 = 0,
            c03 = 0,
            c10 = 0,
            c11 = 0,
            c12 = 0,
            c13 = 0;
          for (let p = 0, s = fromA, t = fromB; p < k; p++, s += aCol, t += bRow) {
            const a0 = x[s],
              a1 = x[s + next];
            const b0 = y[t],
              b1 = y[t + bCol],
              b2 = y[t + 2 * bCol],
              b3 = y[t + 3 * bCol];
            c00 += a0 * b0;
            c01 += a0 * b1;
            c02 += a0 * b2;
            c03 += a0 * b3;
            c10 += a1 * b0;
            c11 += a1 * b1;
            c12 += a1 * b2;
            c13 += a1 * b3;
          }
          addFour(z, to, alpha, c00, c01, c02, c03);
          if (paired) addFour(z, to + stride, alpha, c10, c11, c12, c13);
        }
        for (; j < end; j++, fromB += bCol, to++) {
          let first = 0,
            second = 0;
          for (let p = 0, s = fromA, t = fromB; p < k; p++, s += aCol, t += bRow) {
            first += x[s] * y[t];
            second += x[s + next] * y[t];
          }
          z[to] += alpha * first;
          if (paired) z[to + stride] += alpha * second;
        }
      }
    }
  }
}

function addFour(z: Float64Array, to: number, alpha: number, s0: number, s1: number, s2: number, s3: number): void {
  z[to] += alpha * s0;
  z[to + 1] += alpha * s1;
  z[to + 2] += alpha * s2;
  z[to + 3] += alpha * s3;
}
