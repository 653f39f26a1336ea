import { readFileSync, writeFileSync } from 'node:fs';
import { COLUMNS } from './measure.js';
import type { Suite } from './rows.js';

const PAGE = new URL('../../docs/benchmarks.md', import.meta.url);

/** A Markdown table with aligned columns, which also reads well in a terminal. */
export function formatTable(rows: readonly string[][]): string {
  const widths = COLUMNS.map((title, i) => Math.max(title.length, ...rows.map((cells) => cells[i].length)));
  const lines = [COLUMNS, widths.map((width) => '-'.repeat(width)), ...rows];
  return lines.map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`).join('\n');
}

/** Writes measured rows into the suite's table in the docs. Rows that were filtered out keep their figures. */
export function updatePage(name: string, suite: Suite, measured: readonly string[][]): void {
  const page = readFileSync(PAGE, 'utf8');
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const start = page.includes(opening) ? page.indexOf(opening) : page.length;
  const end = page.includes(closing) ? page.indexOf(closing) + closing.length + 1 : page.length;
  const earlier = page
    .slice(start, end)
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  const rows = suite.rows.flatMap(({ job }) =>
    [...measured, ...earlier].filter(([first]) => first === job).slice(0, 1),
  );
  const section = `${opening}\n\n### ${suite.title}\n\n${formatTable(rows)}\n\n${closing}\n`;
  writeFileSync(PAGE, page.slice(0, start) + (start === page.length ? '\n' : '') + section + page.slice(end));
}
