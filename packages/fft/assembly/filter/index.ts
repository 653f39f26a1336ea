/**
 * target[k] = Σ taps[j] · signal[k − j] in double precision, for `count` outputs rounded up to 16. Positions count
 * doubles. Sixteen sums stay in registers while the taps go by, so each product costs one load and no store.
 */
export function filter(target: usize, count: usize, signal: usize, taps: usize, tapCount: usize): void {
  for (let k: usize = 0; k < count; k += 16) {
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    let sum4 = sum0;
    let sum5 = sum0;
    let sum6 = sum0;
    let sum7 = sum0;
    for (let at = taps << 3, x = (signal + k) << 3; at < (taps + tapCount) << 3; at += 8, x -= 8) {
      const tap = v128.load64_splat(at);
      sum0 = f64x2.add(sum0, f64x2.mul(tap, v128.load(x, 0)));
      sum1 = f64x2.add(sum1, f64x2.mul(tap, v128.load(x, 16)));
      sum2 = f64x2.add(sum2, f64x2.mul(tap, v128.load(x, 32)));
      sum3 = f64x2.add(sum3, f64x2.mul(tap, v128.load(x, 48)));
      sum4 = f64x2.add(sum4, f64x2.mul(tap, v128.load(x, 64)));
      sum5 = f64x2.add(sum5, f64x2.mul(tap, v128.load(x, 80)));
      sum6 = f64x2.add(sum6, f64x2.mul(tap, v128.load(x, 96)));
      sum7 = f64x2.add(sum7, f64x2.mul(tap, v128.load(x, 112)));
    }
    const to = (target + k) << 3;
    v128.store(to, sum0, 0);
    v128.store(to, sum1, 16);
    v128.store(to, sum2, 32);
    v128.store(to, sum3, 48);
    v128.store(to, sum4, 64);
    v128.store(to, sum5, 80);
    v128.store(to, sum6, 96);
    v128.store(to, sum7, 112);
  }
}
