import { multiplyAddOver } from '../shared/multiply-add';

export { multiplyAdd } from '../shared/multiply-add';
export { multiplyAddResidues } from './residues';

/** C ← C + A·B in single precision. No operand has gaps between its rows. */
export function multiplyAddSingles(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddOver<f32>(m, n, k, 1, a, k, 1, b, n, 1, c, n, false);
}

/** c[i][j] ← the least of itself and every a[i][p] + b[p][j]. No operand has gaps between its rows. */
export function multiplyAddMinPlus(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddOver<f64>(m, n, k, 1, a, k, 1, b, n, 1, c, n, true);
}
