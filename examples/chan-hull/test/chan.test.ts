import { createTrace } from '@divconq/core';
import { checkPlugin } from '@divconq/core/testing';
import { convexHull } from '@divconq/geometry';
import { expect, test } from 'vitest';
import plugin, { chan } from '../src/index.js';

const list = (length, point) => Array.from({ length }, (_, i) => point(i));
const scattered = (i) => [(i * 0.618034) % 1, (i * i * 0.414214) % 1];

test('the plugin passes the test kit', () => {
  expect(checkPlugin(plugin)).toMatchObject({ ok: true, failures: [] });
});

test.each([
  ['scattered points', scattered],
  ['a grid with repeats', (i) => [(i * 7) % 19, (i * 5) % 23]],
  ['a circle', (i) => [Math.cos(i), Math.sin(i)]],
  ['an upright line', (i) => [1, (i * 37) % 601]],
  ['nearly a line', (i) => [4 * i, 100 + i / 3]],
])('it agrees with the built-in hull on %s', (_, point) => {
  for (const count of [0, 1, 2, 4, 5, 16, 17, 257, 600]) {
    const points = list(count, point);
    expect(convexHull(points, { algorithm: chan })).toEqual(convexHull(points));
  }
});

test('its groups grow with the hull, not with the input', () => {
  const pentagon = list(5, (i) => [9 * Math.cos(1.25 * i), 9 * Math.sin(1.25 * i)]);
  const trace = createTrace();
  convexHull([...list(2000, scattered), ...pentagon], { algorithm: chan, trace });
  expect(trace.root.detail.guess).toBe(16);
  expect(Math.max(...trace.root.children.map(({ size }) => size))).toBe(16);
});
