import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createTrace } from '@divconq/core';
import { checkPlugin } from '@divconq/core/testing';
import { convolve } from '@divconq/fft';
import plugin, { algorithm } from '../dist/index.js';

test('the algorithm agrees with the plain definition on every ring that it claims', () => {
  assert.deepEqual(
    checkPlugin(plugin).failures.map(({ message }) => message),
    [],
  );
});

test('convolve runs it', () => {
  const trace = createTrace();
  assert.deepEqual(convolve([1n, 2n, 3n, 4n], [5n, 6n], { algorithm, trace }), [5n, 16n, 27n, 38n, 24n]);
  assert.equal(trace.root.label, algorithm.name);
});
