import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeLink } from '../src/link/format.js';

test.each(readdirSync(new URL('../src/pages', import.meta.url)))(
  'links of version 1 give the whole state of %s',
  async (id) => {
    const { schema } = await import(`../src/pages/${id}/state.ts`);
    const fixtures = JSON.parse(readFileSync(new URL(`fixtures/links-v1/${id}.json`, import.meta.url), 'utf8'));
    expect(fixtures.length).toBeGreaterThan(0);
    for (const { link, state } of fixtures) expect(decodeLink(link, schema)).toMatchObject({ state });
  },
);
