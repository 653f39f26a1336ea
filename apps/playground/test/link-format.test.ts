import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../src/link/format.js';

const schema = v.object({ text: v.optional(v.string(), 'example'), n: v.optional(v.number(), 3) });
const seeded = { seed: 1, numRuns: 300 };

test('any state comes back from its link', () => {
  const states = fc.record({ text: fc.string({ unit: 'binary' }), n: fc.integer() });
  fc.assert(
    fc.property(states, (state) => void expect(decodeLink(encodeLink('page', state), schema)).toEqual({ state })),
    seeded,
  );
});

test('a link with no state, or without a later field, takes the defaults', () => {
  for (const link of ['', '#/page', '#/page/', encodeLink('page', { n: 3 })]) {
    expect(decodeLink(link, schema)).toEqual({ state: { text: 'example', n: 3 } });
  }
});

test('a link that is cut or altered anywhere is reported as damaged', () => {
  const link = encodeLink('page', { text: 'some text', n: 12345 });
  for (let i = '#/page/1'.length; i < link.length; i++) {
    for (const damaged of [link.slice(0, i), `${link.slice(0, i)}${link[i] === 'A' ? 'B' : 'A'}${link.slice(i + 1)}`]) {
      expect(decodeLink(damaged, schema)).toEqual({ problem: expect.stringContaining('damaged') });
    }
  }
});

test('a newer link and an unusable field each say so', () => {
  expect(decodeLink('#/page/2/anything', schema)).toEqual({
    problem: expect.stringContaining('newer playground (format 2'),
  });
  expect(decodeLink(encodeLink('page', { n: 'three' }), schema)).toEqual({ problem: expect.stringContaining('“n”') });
});
