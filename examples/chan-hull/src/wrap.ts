import { orientation } from '@divconq/geometry';

/** 1 along the bottom of a hull, from left to right; −1 along its top, from right to left. */
type Direction = 1 | -1;

/** Jarvis's march round hulls that each start at their least corner. It gives up past `limit` corners. */
export function wrap(xy: Float64Array, hulls: number[][], limit: number): number[] | undefined {
  const turn = (a: number, b: number, c: number): number =>
    orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  const isAhead = (a: number, b: number, direction: Direction): boolean =>
    direction * (xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1]) > 0;

  /** Of a chain's points ahead of `from`, the one that a line from there touches first; the farther one of two. */
  const tangent = (chain: number[], from: number, direction: Direction): number | undefined => {
    let [low, high] = [0, chain.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isAhead(chain[middle], from, direction) && turn(from, chain[middle], chain[middle + 1]) > 0) high = middle;
      else low = middle + 1;
    }
    return isAhead(chain[low], from, direction) ? chain[low] : undefined;
  };

  const nextCorner = (from: number, chains: number[][], direction: Direction): number | undefined => {
    let best: number | undefined;
    for (const chain of chains) {
      const point = tangent(chain, from, direction);
      if (point === undefined) continue;
      const side = best === undefined ? -1 : turn(from, best, point);
      if (side < 0 || (side === 0 && isAhead(point, best!, direction))) best = point;
    }
    return best;
  };

  const chains: Record<Direction, number[][]> = { 1: [], [-1]: [] };
  let corner = hulls[0][0];
  for (const hull of hulls) {
    const rightmost = hull.reduce((best, point, k) => (isAhead(point, hull[best], 1) ? k : best), 0);
    chains[1].push(hull.slice(0, rightmost + 1));
    chains[-1].push([...hull.slice(rightmost), hull[0]]);
    if (isAhead(corner, hull[0], 1)) corner = hull[0];
  }

  const corners: number[] = [];
  for (const direction of [1, -1] as const) {
    for (let next; (next = nextCorner(corner, chains[direction], direction)) !== undefined; corner = next) {
      if (corners.push(corner) > limit) return undefined;
    }
  }
  return corners;
}
