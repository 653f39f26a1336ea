// One of `Kernel.passes` in plain TypeScript, for radix 2, radix 4 and any odd radix.

type Pass = (h: Float64Array, from: number, to: number, gap: number, count: number, stride: number, w: number) => void;

export const radix2: Pass = (h, from, to, gap, count, stride, w) => {
  const step = count * stride;
  for (let p = 0; p < count; p++, w += 2, to += stride) {
    const wRe = h[w];
    const wIm = h[w + 1];
    for (const end = from + stride; from < end; from++, to++) {
      const re = h[from] - h[from + step];
      const im = h[from + gap] - h[from + step + gap];
      h[to] = h[from] + h[from + step];
      h[to + gap] = h[from + gap] + h[from + step + gap];
      h[to + stride] = re * wRe - im * wIm;
      h[to + stride + gap] = re * wIm + im * wRe;
    }
  }
};

export const radix4: Pass = (h, from, to, gap, count, stride, w) => {
  const step = count * stride;
  for (let p = 0; p < count; p++, w += 6, to += 3 * stride) {
    for (const end = from + stride; from < end; from++, to++) {
      const b = from + step;
      const c = b + step;
      const d = c + step;
      const evenSumRe = h[from] + h[c];
      const evenSumIm = h[from + gap] + h[c + gap];
      const evenDifferenceRe = h[from] - h[c];
      const evenDifferenceIm = h[from + gap] - h[c + gap];
      const oddSumRe = h[b] + h[d];
      const oddSumIm = h[b + gap] + h[d + gap];
      const oddDifferenceRe = h[b] - h[d];
      const oddDifferenceIm = h[b + gap] - h[d + gap];
      h[to] = evenSumRe + oddSumRe;
      h[to + gap] = evenSumIm + oddSumIm;
      storeTurned(h, to + stride, gap, evenDifferenceRe + oddDifferenceIm, evenDifferenceIm - oddDifferenceRe, w);
      storeTurned(h, to + 2 * stride, gap, evenSumRe - oddSumRe, evenSumIm - oddSumIm, w + 2);
      storeTurned(
        h,
        to + 3 * stride,
        gap,
        evenDifferenceRe - oddDifferenceIm,
        evenDifferenceIm + oddDifferenceRe,
        w + 4,
      );
    }
  }
};

/** Points k and radix − k meet conjugate roots, so their sum takes the cosines and their difference the sines. */
export function oddRadix(radix: number, ...[h, from, to, gap, count, stride, w]: Parameters<Pass>): void {
  const step = count * stride;
  const half = radix >> 1;
  const roots = w + 2 * count * (radix - 1);
  for (let p = 0; p < count; p++, w += 2 * (radix - 1), to += (radix - 1) * stride) {
    for (const end = from + stride; from < end; from++, to++) {
      for (let j = 0, root = roots; j <= half; j++) {
        let cosinesRe = h[from];
        let cosinesIm = h[from + gap];
        let sinesRe = 0;
        let sinesIm = 0;
        for (let a = from + step, b = from + (radix - 1) * step; a < b; a += step, b -= step, root += 2) {
          cosinesRe += h[root] * (h[a] + h[b]);
          cosinesIm += h[root] * (h[a + gap] + h[b + gap]);
          sinesRe += h[root + 1] * (h[a] - h[b]);
          sinesIm += h[root + 1] * (h[a + gap] - h[b + gap]);
        }
        if (j === 0) {
          h[to] = cosinesRe;
          h[to + gap] = cosinesIm;
          continue;
        }
        const mirror = radix - j;
        storeTurned(h, to + j * stride, gap, cosinesRe - sinesIm, cosinesIm + sinesRe, w + 2 * (j - 1));
        storeTurned(h, to + mirror * stride, gap, cosinesRe + sinesIm, cosinesIm - sinesRe, w + 2 * (mirror - 1));
      }
    }
  }
}

function storeTurned(h: Float64Array, to: number, gap: number, re: number, im: number, w: number): void {
  const wRe = h[w];
  const wIm = h[w + 1];
  h[to] = re * wRe - im * wIm;
  h[to + gap] = re * wIm + im * wRe;
}
