import { readCoordinate } from '../points/read.js';
import { turnOf } from './predicates.js';

/**
 * Which way a, b, c turn, with y pointing up: 1 counter-clockwise, −1 clockwise, 0 on one line. The answer is exact
 * for any finite numbers. O(1).
 *
 * @example
 * orientation(0, 0, 1, 0, 0, 1); // 1
 * @throws `INVALID_ARGUMENT` if a coordinate is not a finite number.
 */
export function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): -1 | 0 | 1 {
  return turnOf(read('ax', ax), read('ay', ay), read('bx', bx), read('by', by), read('cx', cx), read('cy', cy));
}

const read = (argument: string, value: number): number => readCoordinate('orientation', argument, value);
