import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { pack } from '../../scripts/pack.js';
import { publishedPackages, ROOT } from '../../scripts/workspace.js';
import { runInChromium } from './support/browser.js';
import { consumerProgram, expected, typeScriptProject } from './support/consumer.js';
import { newProject, npmInstall, run, scratchFolder, tool, writeFiles } from './support/shell.js';

const scratch = scratchFolder();
const packages = publishedPackages();
const tarball = (id) => join(scratch, `divconq-${id}.tgz`);
const project = join(scratch, 'project');

beforeAll(async () => {
  for (const each of packages) pack(each, scratch);
  await npmInstall(newProject(project), ...packages.map(({ id }) => tarball(id)));
  writeFiles(project, {
    'main.js': consumerProgram('@divconq', 'import'),
    'main.cjs': consumerProgram('@divconq', 'require'),
  });
});

describe.each(packages)('the tarball of $id', ({ id, manifest }) => {
  test('passes publint and are-the-types-wrong', async () => {
    const [lint, types] = await Promise.all([
      run(scratch, tool('publint', 'tests'), '--strict', tarball(id)),
      run(
        scratch,
        tool('attw', 'tests'),
        '--profile',
        'esm-only',
        '--no-definitely-typed',
        '--format',
        'ascii',
        tarball(id),
      ),
    ]);
    expect([lint, types]).toEqual([expect.stringContaining('All good'), expect.stringContaining(manifest.name)]);
  });

  test('holds its README, licence and keywords, and depends on just what it imports', () => {
    const folder = join(project, 'node_modules', manifest.name);
    const {
      keywords,
      dependencies = {},
      peerDependencies,
    } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(['LICENSE', 'README.md', 'dist']));
    expect([keywords.length > 0, peerDependencies]).toEqual([true, undefined]);

    const files = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.js'),
    );
    const code = files.map((file) => readFileSync(join(folder, 'dist', file), 'utf8')).join('\n');
    const imported = [...code.matchAll(/^(?:import|export|\})[^"\n]*from "((?:@[^/]+\/)?[\w-]+)["/]/gm)].map(
      (match) => match[1],
    );
    expect(new Set(Object.keys(dependencies))).toEqual(new Set(imported));
  });
});

describe('the tarballs, installed with npm outside the checkout,', () => {
  test('bring nothing but robust-predicates', () => {
    expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      '@divconq',
      'robust-predicates',
    ]);
  });

  test.each(['main.js', 'main.cjs'])('run %s', async (file) => {
    expect(JSON.parse(await run(project, 'node', file))).toEqual(expected());
  });

  test('pass a strict type check', async () => {
    expect(await run(writeFiles(project, typeScriptProject('@divconq')), tool('tsc'))).toBe('');
  });

  test('offer the recurrence command', async () => {
    expect(await run(project, 'npx', '--no-install', '@divconq/recurrence', 'T(n) = 4T(n/2) + n')).toContain('Θ(n²)');
  });

  describe('as a Vite production build in Chromium', () => {
    beforeAll(async () => {
      writeFiles(project, { 'index.html': '<script type="module" src="./main.js"></script>' });
      await run(project, tool('vite', 'tests'), 'build');
    });
    const isolation = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

    test.each([
      ['run on the kernels, with buffers transferred to the pool', {}, 'webassembly', false],
      ['run on the kernels, with memory shared with the pool', isolation, 'webassembly', true],
      [
        'fall back where the content security policy blocks WebAssembly',
        { 'Content-Security-Policy': "default-src 'self'" },
        'typescript',
        false,
      ],
    ])('%s', async (_, headers, engine, isolated) => {
      const { logged, workers, crossOriginIsolated } = await runInChromium(join(project, 'dist'), headers);
      expect([JSON.parse(logged), workers > 0, crossOriginIsolated]).toEqual([expected(engine), true, isolated]);
    });
  });
});

describe.each(['ring', 'algorithm'])('a generated %s plugin', (kind) => {
  const folder = join(scratch, `My ${kind}`);

  test('passes its tests outside the checkout', async () => {
    await run(scratch, tool('tsx'), join(ROOT, 'scripts/new-plugin/create.ts'), `My ${kind}`, kind);
    expect(await run(await npmInstall(folder), 'npm', 'test')).toMatch(/pass [1-9][^]*fail 0/);
  });

  test('passes them with a second copy of core under each package', async () => {
    const scope = join(folder, 'node_modules/@divconq');
    for (const id of readdirSync(scope).filter((name) => name !== 'core')) {
      cpSync(join(scope, 'core'), join(scope, id, 'node_modules/@divconq/core'), { recursive: true });
    }
    expect(existsSync(join(scope, 'fft/node_modules/@divconq/core/dist'))).toBe(true);
    expect(await run(folder, 'npm', 'test')).toMatch(/pass [1-9][^]*fail 0/);
  });

  test('is never overwritten by the generator', async () => {
    await expect(run(scratch, tool('tsx'), join(ROOT, 'scripts/new-plugin/create.ts'), folder)).rejects.toThrow(
      'not an empty folder',
    );
  });
});
