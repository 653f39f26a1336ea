import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { consumerProgram, expected, typeScriptProject } from './support/consumer.js';
import { snapshotRepository } from './support/repository.js';
import { newProject, npmInstall, run, scratchFolder, tool, writeFiles } from './support/shell.js';

const scratch = scratchFolder();
const project = join(scratch, 'project');

describe('the root package, installed from git,', () => {
  beforeAll(async () => {
    const repository = await snapshotRepository(join(scratch, 'repository'));
    await npmInstall(newProject(project), `git+${pathToFileURL(repository)}`);
  }, 600_000);

  test.each([
    ['main.js', 'import'],
    ['main.cjs', 'require'],
  ] as const)('runs every subpath from %s', async (file, style) => {
    writeFiles(project, { [file]: consumerProgram('divconq', style) });
    expect(JSON.parse(await run(project, 'node', file))).toEqual(expected());
  });

  test('passes a strict type check', async () => {
    expect(await run(writeFiles(project, typeScriptProject('divconq')), tool('tsc'))).toBe('');
  });

  test('offers the recurrence command', async () => {
    expect(await run(project, 'npx', '--no-install', 'divconq-recurrence', 'T(n) = 4T(n/2) + n')).toContain('Θ(n²)');
  });

  test('shares one copy of core', async () => {
    const program = `
      import { core, matrix } from 'divconq';
      import { float64 } from 'divconq/core';
      console.log(matrix.Matrix.identity(1).ring === float64 && core.float64 === float64);`;
    expect(await run(writeFiles(project, { 'shared.js': program }), 'node', 'shared.js')).toBe('true\n');
    expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'divconq',
      'robust-predicates',
    ]);
  });
});
