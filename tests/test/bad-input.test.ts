import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedPackages, ROOT } from '../../scripts/workspace.js';
import { run } from './support/shell.js';

const entries = publishedPackages().flatMap(({ entries }) => entries.map(({ specifier }) => specifier));

test.each(entries)('every export of %s answers each mistake, or refuses it with a DivconqError', async (specifier) => {
  const { swept, faults } = JSON.parse(await run(join(ROOT, 'tests'), 'node', 'test/sweep/sweep.js', specifier));
  expect(faults).toEqual([]);
  expect(swept).toBeGreaterThan(0);
});
