// Filters a block of doubles. Four at a time are compared with both bounds, and only a group that has one between
// them, which is rare, is looked at singly.

/** Moves the doubles from `low` to `high` to the front and returns their number. Stores at `tally` how many are lower. */
export function sieve(data: usize, n: usize, low: f64, high: f64, tally: usize): usize {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  const end = data + (n << 3);
  let below = i64x2.splat(0);
  let out = data;
  let at = data;
  for (; at + 32 <= end; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const aBelow = f64x2.lt(a, lows);
    const bBelow = f64x2.lt(b, lows);
    below = i64x2.sub(below, i64x2.add(aBelow, bBelow));
    if (v128.any_true(v128.or(v128.xor(f64x2.le(a, highs), aBelow), v128.xor(f64x2.le(b, highs), bBelow)))) {
      out = inline.always(keep(out, load<f64>(at), low, high));
      out = inline.always(keep(out, load<f64>(at, 8), low, high));
      out = inline.always(keep(out, load<f64>(at, 16), low, high));
      out = inline.always(keep(out, load<f64>(at, 24), low, high));
    }
  }
  let total = u32(i64x2.extract_lane(below, 0) + i64x2.extract_lane(below, 1));
  for (; at < end; at += 8) {
    total += u32(load<f64>(at) < low);
    out = inline.always(keep(out, load<f64>(at), low, high));
  }
  store<u32>(tally, total);
  return (out - data) >> 3;
}

function keep(out: usize, value: f64, low: f64, high: f64): usize {
  store<f64>(out, value);
  return out + ((usize(value <= high) - usize(value < low)) << 3);
}
