// Moves between the lanes of vectors of T, which is f64 or f32.

/** Stores lane i of both vectors at `target + i · pitch`. */
export function storeTransposed64(target: usize, pitch: usize, a: v128, b: v128): void {
  v128.store(target, v128.shuffle<f64>(a, b, 0, 2));
  v128.store(target + pitch, v128.shuffle<f64>(a, b, 1, 3));
}

/** Stores lane i of all four vectors at `target + i · pitch`. */
export function storeTransposed32(target: usize, pitch: usize, a: v128, b: v128, c: v128, d: v128): void {
  inline.always(storeTransposed64(target, pitch, zipLow<f32>(a, b), zipLow<f32>(c, d)));
  inline.always(storeTransposed64(target + 2 * pitch, pitch, zipHigh<f32>(a, b), zipHigh<f32>(c, d)));
}

function zipLow<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(a, b, 0, 2) : v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

function zipHigh<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(a, b, 1, 3) : v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

function evenLanes<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(a, b, 0, 2) : v128.shuffle<f32>(a, b, 0, 2, 4, 6);
}

function oddLanes<T>(a: v128, b: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(a, b, 1, 3) : v128.shuffle<f32>(a, b, 1, 3, 5, 7);
}

function reversed<T>(a: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(a, a, 1, 0) : v128.shuffle<f32>(a, a, 3, 2, 1, 0);
}

// Exported apart, since the compiler warns of an `export function` that returns a vector.
export { evenLanes, oddLanes, reversed, zipHigh, zipLow };
