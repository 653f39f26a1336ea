import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { globSync } from 'tinyglobby';
import { afterAll, expect, test, vi } from 'vitest';
import { ROOT } from '../../scripts/workspace.js';
import { docExamples, looksLike, withChecks } from './support/doc-examples.js';
import { writeFiles } from './support/shell.js';

const folder = join(ROOT, 'tests', 'generated');
afterAll(() => rmSync(folder, { recursive: true, force: true }));
vi.spyOn(console, 'log').mockImplementation(() => undefined);
vi.stubGlobal('shows', (actual, shown) => {
  if (!looksLike(actual, shown))
    expect.fail(`the page shows ${inspect(shown)}, but the value is ${inspect(actual, { depth: 5 })}`);
});

async function runExample(name: string, source: string) {
  const file = `${name.replaceAll(/\W/g, '-')}.mjs`;
  await import(join(writeFiles(folder, { [file]: withChecks(source) }), file));
}

test.each(docExamples())('the example at $page:$line runs and gives what it shows', ({ page, line, source }) =>
  runExample(`${page}:${line}`, source),
);

test('an example that shows a wrong value fails', async () => {
  await runExample('right', 'Float64Array.of(Math.PI); // → [3.14]');
  await expect(runExample('wrong', '[Math.PI]; // → [3.15]')).rejects.toThrow('the page shows');
});

test('every relative link in the docs leads to a file', () => {
  const broken = globSync('**/*.md', { cwd: ROOT, ignore: ['**/node_modules/**', '**/dist/**'] }).flatMap((page) => {
    const prose = readFileSync(join(ROOT, page), 'utf8').replaceAll(/```[^]*?```|`[^`\n]*`/g, '');
    const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map((match) => match[1]);
    return links.filter((link) => !existsSync(join(ROOT, dirname(page), link))).map((link) => `${page}: ${link}`);
  });
  expect(broken).toEqual([]);
});
