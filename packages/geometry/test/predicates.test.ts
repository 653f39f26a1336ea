import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactOrder } from '../src/exact/distances.js';
import { circleSide, crossSign } from '../src/exact/predicates.js';
import { orientation } from '../src/index.js';
import { exact, inCircle, order, pointsOf, range, shapes, squared, turn } from './oracle.js';

function expectExactSigns(points) {
  const xy = Float64Array.from(points.flat());
  const [a, b, c, d] = exact(points);
  expect(orientation(...xy.slice(0, 6))).toBe(order(turn(a, b, c), 0n));
  expect(crossSign(xy, 0, 1, 2, 3)).toBe(order(turn(a, b, d), turn(a, b, c)));
  expect(exactOrder(xy, 2, 0, 1, 2, 3)).toBe(order(squared(a, b), squared(c, d)));
  if (turn(a, b, c) > 0n) expect(circleSide(xy, 0, 1, 2, 3)).toBe(order(inCircle(a, b, c, d), 0n));
}

test.each(Object.keys(shapes))('every predicate is exact on %s', (shape) => {
  for (const seed of range(150)) expectExactSigns(pointsOf(shape, 4, seed));
});

test('every predicate is exact on any finite doubles', () => {
  const coordinate = fc.double({ noNaN: true, noDefaultInfinity: true });
  const points = fc.array(fc.tuple(coordinate, coordinate), { minLength: 4, maxLength: 4 });
  fc.assert(fc.property(points, expectExactSigns), { seed: 6, numRuns: 1000 });
});

test('orientation sees a point move by one unit in the last place', () => {
  for (const i of range(16)) {
    for (const j of range(16)) {
      expect(orientation(0.5 + i * 2 ** -53, 0.5 + j * 2 ** -53, 12, 12, 24, 24)).toBe(order(j, i));
    }
  }
});

test('the in-circle test is exact within a few units in the last place of a circle that no one scale holds', () => {
  const nudges = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(nudges, fc.integer({ min: -300, max: 1000 }), fc.nat(3), (steps, power, first) => {
    const onCircle = [0, 0, 8, -4, 9, 3, 2, 4].map((value, k) =>
      value === 0 ? steps[k] * 2 ** -1000 : value * (1 + steps[k] * 2 ** -52) * 2 ** power,
    );
    expectExactSigns(range(4).map((i) => onCircle.slice(2 * ((i + first) % 4)).slice(0, 2)));
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
