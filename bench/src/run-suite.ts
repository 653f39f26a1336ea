// Runs one suite: run-suite.ts <name> <write | print> [word…]. Exits with 2 if a target was missed.
import { measure, type Outcome } from './measure.js';
import { formatTable, updatePage } from './report.js';
import type { Suite } from './rows.js';

const [name, mode, ...words] = process.argv.slice(2);
const suite: Suite = (await import(`../suites/${name}.ts`)).default;
const rows = suite.rows.filter(({ job }) => words.every((word) => job.toLowerCase().includes(word.toLowerCase())));

if (rows.length === 0) process.exit(3);
await suite.warmUp?.();
const outcomes: Outcome[] = [];
for (const [i, row] of rows.entries()) {
  console.error(`[${name} ${i + 1}/${rows.length}] ${row.job}`);
  outcomes.push(await measure(row));
  globalThis.gc?.();
}
const table = outcomes.map(({ cells }) => cells);
console.log(`\n${suite.title}\n\n${formatTable(table)}\n`);
if (mode === 'write') updatePage(name, suite, table);
process.exit(outcomes.some(({ short }) => short) ? 2 : 0);
