/** 0, 1, …, length − 1. */
export function range(length: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < length; i++) indices.push(i);
  return indices;
}

/** The indices below `length` that are not in `taken`. */
export function complement(taken: number[], length: number): number[] {
  const excluded = new Set(taken);
  return range(length).filter((index) => !excluded.has(index));
}

/** The permutation that undoes `order`. */
export function inverseOf(order: readonly number[]): number[] {
  const inverse = order.slice();
  order.forEach((to, i) => (inverse[to] = i));
  return inverse;
}
