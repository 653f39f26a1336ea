// The discrete Fourier transforms of a few points, written out as straight-line vector code.

/** Collects statements on vectors of one shape, `f64x2` or `f32x4`. A complex value is a pair of variable names. */
export function createWriter(shape) {
  const lines = [];
  const define = (expression) => {
    lines.push(`const t${lines.length} = ${expression};`);
    return `t${lines.length - 1}`;
  };
  const [add, sub, mul] = ['add', 'sub', 'mul'].map((name) => (a, b) => define(`${shape}.${name}(${a}, ${b})`));
  const times = (a, constant) => mul(a, `${shape}.splat(${constant})`);
  return {
    lines,
    define,
    sum: (a, b) => ({ re: add(a.re, b.re), im: add(a.im, b.im) }),
    difference: (a, b) => ({ re: sub(a.re, b.re), im: sub(a.im, b.im) }),
    plusITimes: (a, b) => ({ re: sub(a.re, b.im), im: add(a.im, b.re) }),
    minusITimes: (a, b) => ({ re: add(a.re, b.im), im: sub(a.im, b.re) }),
    scaled: (a, constant) => ({ re: times(a.re, constant), im: times(a.im, constant) }),
    product: (a, b) => ({ re: sub(mul(a.re, b.re), mul(a.im, b.im)), im: add(mul(a.re, b.im), mul(a.im, b.re)) }),
  };
}

/** The cosine and sine of 2πk/radix for k = 1, 2, …, correctly rounded. */
const ROOTS = {
  3: [[-0.5, 0.8660254037844386]],
  5: [
    [0.30901699437494745, 0.9510565162951535],
    [-0.8090169943749475, 0.5877852522924731],
  ],
  7: [
    [0.6234898018587335, 0.7818314824680298],
    [-0.2225209339563144, 0.9749279121818236],
    [-0.9009688679024191, 0.4338837391175581],
  ],
};

/** The transform of `x`, whose length is 2, 3, 4, 5, 7 or 8. */
export function butterfly(writer, x) {
  if (x.length === 1) return x;
  return x.length % 2 === 0 ? evenButterfly(writer, x) : oddButterfly(writer, x);
}

/** Decimation in time. Up to 8 points, every twiddle is a quarter turn, an eighth of a turn, or both. */
function evenButterfly(writer, x) {
  const half = x.length / 2;
  const [even, odd] = [0, 1].map((parity) =>
    butterfly(
      writer,
      x.filter((_, k) => k % 2 === parity),
    ),
  );
  const y = [];
  for (let j = 0; j < half; j++) {
    const eighths = (8 * j) / x.length;
    const turned = eighths % 2 === 1 ? writer.scaled(writer.minusITimes(odd[j], odd[j]), Math.SQRT1_2) : odd[j];
    const [plus, minus] = eighths < 2 ? [writer.sum, writer.difference] : [writer.minusITimes, writer.plusITimes];
    y[j] = plus(even[j], turned);
    y[j + half] = minus(even[j], turned);
  }
  return y;
}

/** Points k and radix − k meet conjugate roots, so their sum takes the cosines and their difference the sines. */
function oddButterfly(writer, x) {
  const radix = x.length;
  const pairs = ROOTS[radix].map((_, i) => i + 1);
  const cos = (k) => ROOTS[radix][Math.min(k, radix - k) - 1][0];
  const sin = (k) => (2 * k < radix ? ROOTS[radix][k - 1][1] : -sin(radix - k));
  const sums = pairs.map((k) => writer.sum(x[k], x[radix - k]));
  const differences = pairs.map((k) => writer.difference(x[k], x[radix - k]));
  const total = (terms) => terms.reduce((a, b) => writer.sum(a, b));
  const y = [total([x[0], ...sums])];
  for (const j of pairs) {
    const cosines = total([x[0], ...pairs.map((k, i) => writer.scaled(sums[i], cos((j * k) % radix)))]);
    const sines = total(pairs.map((k, i) => writer.scaled(differences[i], sin((j * k) % radix))));
    y[j] = writer.minusITimes(cosines, sines);
    y[radix - j] = writer.plusITimes(cosines, sines);
  }
  return y;
}
