/** The bytes in this many doubles. */
function bytes(count: i32): usize {
  return (count as usize) << 3;
}

/** The doubles at `at` and `gap` bytes later. With a gap of 0 both lanes hold the same one. */
function loadPair(at: usize, gap: usize): v128 {
  return v128.load64_lane(at + gap, v128.load64_zero(at), 1);
}

function storePair(at: usize, gap: usize, pair: v128): void {
  v128.store64_lane(at, pair, 0);
  v128.store64_lane(at + gap, pair, 1);
}

/** sum + x·y */
function addTimes(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}

/** sum − x·y */
function subtractTimes(sum: v128, x: v128, y: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(x, y));
}

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

function dot(a: usize, x: usize, length: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let i: usize = 0;
  for (const end = bytes(length & ~3); i < end; i += 32) {
    even = addTimes(even, v128.load(a + i), v128.load(x + i));
    odd = addTimes(odd, v128.load(a + i, 16), v128.load(x + i, 16));
  }
  let sum = total(f64x2.add(even, odd));
  for (const end = bytes(length); i < end; i += 8) sum += load<f64>(a + i) * load<f64>(x + i);
  return sum;
}

export { addTimes, bytes, dot, loadPair, storePair, subtractTimes, total };
