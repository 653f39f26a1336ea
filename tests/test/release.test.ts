import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedPackages, ROOT } from '../../scripts/workspace.js';
import { snapshotRepository } from './support/repository.js';
import { run, scratchFolder, tool, writeFiles } from './support/shell.js';

const scratch = scratchFolder();

test('versioning moves only the changed package and its dependants', async () => {
  const folder = await snapshotRepository(scratch);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  for (const file of readdirSync(join(folder, '.changeset')))
    if (file.endsWith('.md')) rmSync(join(folder, '.changeset', file));
  writeFiles(folder, { '.changeset/trial.md': '---\n"@divconq/fft": major\n---\n\nA trial.\n' });
  await run(folder, tool('changeset'), 'version');

  const versionOf = (id) => JSON.parse(readFileSync(join(folder, 'packages', id, 'package.json'), 'utf8')).version;
  const moved = publishedPackages().filter(({ id, manifest }) => versionOf(id) !== manifest.version);
  expect(moved.map(({ id }) => id)).toEqual(['bigint', 'fft']);
});

test('every entry point matches its API report', async () => {
  expect(await run(ROOT, tool('tsx'), 'scripts/api-report.ts')).toBe('');
});
