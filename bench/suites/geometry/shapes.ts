import { random } from '../../src/data.js';

function pointsOf(count: number, point: (i: number) => number[]): Float64Array {
  const coordinates = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) coordinates.set(point(i), 2 * i);
  return coordinates;
}

export const uniform = (count: number, dimensions = 2): Float64Array =>
  Float64Array.from({ length: count * dimensions }, random);

/** Point sets that are hard for one method or another, as x0, y0, x1, y1, … */
export const shapes: Record<string, (count: number) => Float64Array> = {
  clustered(count) {
    const centers = uniform(100);
    return pointsOf(count, (i) => {
      const [radius, angle] = [1e-3 * Math.sqrt(-2 * Math.log(1 - random())), 2 * Math.PI * random()];
      return [centers[2 * (i % 100)] + radius * Math.cos(angle), centers[2 * (i % 100) + 1] + radius * Math.sin(angle)];
    });
  },
  grid(count) {
    const side = Math.ceil(Math.sqrt(count));
    return pointsOf(count, (i) => [i % side, Math.floor(i / side)]);
  },
  circle: (count) => pointsOf(count, (i) => [Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)]),
  'nearly collinear': (count) => pointsOf(count, (i) => [4 * i, 100 + i / 3]),
};

/** Points of space that all have the same x. */
export const coplanar = (count: number): Float64Array =>
  uniform(count, 3).map((value, k) => (k % 3 === 0 ? 0.5 : value));
