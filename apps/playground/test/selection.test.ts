import { defineAlgorithm, definePlugin } from '@divconq/core';
import { selection, sorting } from '@divconq/select';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { run } from '../src/pages/selection/jobs.js';
import { schema } from '../src/pages/selection/state.js';
import { createRegistry } from '../src/work/registry.js';

const VALUES = [2.5, -1, 40, 0.75, 40, 19, 7, -3, 11, 100, 0.5, 8];
const inOrder = (values) => values.toSorted((a, b) => a - b);
const silent = (operation) =>
  defineAlgorithm(operation, { name: 'silent', run: (problem) => operation.solve(problem, {}) });
const tools = createRegistry([definePlugin({ name: 'lab', algorithms: [selection, sorting].map(silent) })]);

function lastFrame(state) {
  const { frames } = run(v.parse(schema, { values: VALUES.join(' '), ...state }), tools);
  for (const { values } of frames) expect(inOrder(values)).toEqual(inOrder(VALUES));
  return frames.at(-1);
}

test.each(tools.menu(sorting).algorithms)('$name shows the values at every step, and ends in order', ({ name }) => {
  expect(lastFrame({ view: 'sort', sortAlgorithm: name }).values).toEqual(inOrder(VALUES));
});

test.each(tools.menu(selection).algorithms)(
  '$name shows the values at every step, and ends on the one sought',
  ({ name }) => {
    const { values, caption } = lastFrame({ selectAlgorithm: name, rank: 4 });
    expect([values[4], caption]).toEqual([2.5, 'Index 4 holds 2.5.']);
  },
);
