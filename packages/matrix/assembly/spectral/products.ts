// Products of any shape. Packing does not repay itself for a vector, so a thin product reads its matrix in place,
// four lines at a time, and touches the vector once for the four.
import { multiplyAdd } from '../common/multiply-add';
import { addTimes, bytes, dot, total } from '../common/lanes';

const CHUNK: i32 = 512;
/** Sums on their way to a vector that is not contiguous. */
const SUMS: usize = memory.data(CHUNK * 8, 64);

/** y ← y + α·A·x, where y and the columns of A are contiguous. */
function addColumns(y: usize, rows: i32, cols: i32, alpha: f64, a: usize, gap: usize, x: usize, xGap: usize): void {
  const paired = bytes(rows & ~1);
  for (; cols >= 4; cols -= 4, a += 4 * gap, x += 4 * xGap) {
    const x0 = v128.splat<f64>(alpha * load<f64>(x));
    const x1 = v128.splat<f64>(alpha * load<f64>(x + xGap));
    const x2 = v128.splat<f64>(alpha * load<f64>(x + 2 * xGap));
    const x3 = v128.splat<f64>(alpha * load<f64>(x + 3 * xGap));
    const b = a + gap;
    const c = b + gap;
    const d = c + gap;
    for (let i: usize = 0; i < paired; i += 16) {
      const near = addTimes(f64x2.mul(v128.load(a + i), x0), v128.load(b + i), x1);
      const far = addTimes(f64x2.mul(v128.load(c + i), x2), v128.load(d + i), x3);
      v128.store(y + i, f64x2.add(v128.load(y + i), f64x2.add(near, far)));
    }
    if (rows & 1) {
      const near = addTimes(f64x2.mul(v128.load64_zero(a + paired), x0), v128.load64_zero(b + paired), x1);
      const far = addTimes(f64x2.mul(v128.load64_zero(c + paired), x2), v128.load64_zero(d + paired), x3);
      store<f64>(y + paired, load<f64>(y + paired) + f64x2.extract_lane(f64x2.add(near, far), 0));
    }
  }
  for (; cols > 0; cols--, a += gap, x += xGap) {
    const weight = alpha * load<f64>(x);
    const x0 = v128.splat<f64>(weight);
    for (let i: usize = 0; i < paired; i += 16) v128.store(y + i, addTimes(v128.load(y + i), v128.load(a + i), x0));
    if (rows & 1) store<f64>(y + paired, load<f64>(y + paired) + weight * load<f64>(a + paired));
  }
}

/** Adds α times a dot product to y: `sums` covers the pairs, and `odd` is the product of an entry left over. */
function finishDot(y: usize, alpha: f64, sums: v128, odd: f64): void {
  store<f64>(y, load<f64>(y) + alpha * (total(sums) + odd));
}

/** y ← y + α·A·x, where x and the rows of A are contiguous. */
function addDots(y: usize, yGap: usize, rows: i32, cols: i32, alpha: f64, a: usize, gap: usize, x: usize): void {
  const paired = bytes(cols & ~1);
  const last = bytes(cols - 1);
  const spare = cols & 1 ? load<f64>(x + last) : 0;
  for (; rows >= 4; rows -= 4, a += 4 * gap, y += 4 * yGap) {
    const b = a + gap;
    const c = b + gap;
    const d = c + gap;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let i: usize = 0; i < paired; i += 16) {
      const pair = v128.load(x + i);
      s0 = addTimes(s0, v128.load(a + i), pair);
      s1 = addTimes(s1, v128.load(b + i), pair);
      s2 = addTimes(s2, v128.load(c + i), pair);
      s3 = addTimes(s3, v128.load(d + i), pair);
    }
    inline.always(finishDot(y, alpha, s0, spare * load<f64>(a + last)));
    inline.always(finishDot(y + yGap, alpha, s1, spare * load<f64>(b + last)));
    inline.always(finishDot(y + 2 * yGap, alpha, s2, spare * load<f64>(c + last)));
    inline.always(finishDot(y + 3 * yGap, alpha, s3, spare * load<f64>(d + last)));
  }
  for (; rows > 0; rows--, a += gap, y += yGap) store<f64>(y, load<f64>(y) + alpha * dot(a, x, cols));
}

/** y ← y + α·A·x with any strides. */
function addVector(
  m: i32,
  k: i32,
  alpha: f64,
  a: i32,
  aRow: i32,
  aCol: i32,
  x: i32,
  xStep: i32,
  y: i32,
  yStep: i32,
): void {
  if (aCol === 1 && xStep === 1 && k > 1) {
    addDots(bytes(y), bytes(yStep), m, k, alpha, bytes(a), bytes(aRow), bytes(x));
  } else if (aRow === 1 && yStep === 1) {
    addColumns(bytes(y), m, k, alpha, bytes(a), bytes(aCol), bytes(x), bytes(xStep));
  } else if (aRow === 1 && m > 8) {
    for (let done = 0; done < m; done += CHUNK) {
      const rows = min(CHUNK, m - done);
      for (let i = 0; i < rows; i++) store<f64>(SUMS + bytes(i), load<f64>(bytes(y + (done + i) * yStep)));
      addColumns(SUMS, rows, k, alpha, bytes(a + done), bytes(aCol), bytes(x), bytes(xStep));
      for (let i = 0; i < rows; i++) store<f64>(bytes(y + (done + i) * yStep), load<f64>(SUMS + bytes(i)));
    }
  } else {
    for (; m > 0; m--, a += aRow, y += yStep) {
      let sum: f64 = 0;
      for (let p = 0; p < k; p++) sum += load<f64>(bytes(a + p * aCol)) * load<f64>(bytes(x + p * xStep));
      store<f64>(bytes(y), load<f64>(bytes(y)) + alpha * sum);
    }
  }
}

/** C ← C + α·A·B, where C is m × n with contiguous rows and A is m × k. */
export function addProduct(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: i32,
  aRow: i32,
  aCol: i32,
  b: i32,
  bRow: i32,
  bCol: i32,
  c: i32,
  cRow: i32,
): void {
  if (n < 3 && n < m) {
    for (let j = 0; j < n; j++) addVector(m, k, alpha, a, aRow, aCol, b + j * bCol, bRow, c + j, cRow);
  } else if (m < 3 || (bCol === 1 ? k <= 8 : bRow === 1 && aCol === 1 && min(m, n) <= 8)) {
    for (let i = 0; i < m; i++) addVector(n, k, alpha, b, bCol, bRow, a + i * aRow, aCol, c + i * cRow, 1);
  } else {
    multiplyAdd(m, n, k, alpha, bytes(a), aRow, aCol, bytes(b), bRow, bCol, bytes(c), cRow);
  }
}

export function sumOfSquares(at: i32, length: i32): f64 {
  return dot(bytes(at), bytes(at), length);
}
