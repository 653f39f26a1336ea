import { seededRandom } from '@divconq/core';
import type { State } from './state.js';

const [WIDTH, HEIGHT] = [150, 100];
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A link holds only the shape, the count and the seed, so these formulas are part of its format. */
export function generatePoints({ shape, count, seed }: Pick<State, 'shape' | 'count' | 'seed'>): Float64Array {
  const random = seededRandom(seed);
  const scattered = (): number[] => [WIDTH * random(), HEIGHT * random()];
  const polar = ([x, y]: number[], radius: number, angle: number): number[] => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ];
  const centres = Array.from({ length: 9 }, scattered);
  const middle = [WIDTH / 2, HEIGHT / 2];
  const columns = Math.ceil(Math.sqrt(1.5 * count));
  const pointAt = {
    uniform: scattered,
    clusters: (i: number) => polar(centres[i % 9], 11 * Math.sqrt(-Math.log(1 - random())), 2 * Math.PI * random()),
    grid: (i: number) => [10 * (i % columns), 10 * Math.floor(i / columns)],
    circle: (i: number) => polar(middle, 50, (2 * Math.PI * i) / count),
    spiral: (i: number) => polar(middle, 50 * Math.sqrt((i + 0.5) / count), i * GOLDEN_ANGLE),
  }[shape];
  const scale = count <= 1000 ? 100 : 1e5;
  const points = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) points.set(pointAt(i), 2 * i);
  return points.map((x) => Math.round(x * scale) / scale);
}
