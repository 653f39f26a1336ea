import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const STATUS = { done: 0, missed: 2, noRows: 3 };
const suites = readdirSync(new URL('../suites', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));
const usage = `Usage: npm run bench -- [suite] [word…] [--no-write]

Runs the rows whose names hold every word, and updates docs/benchmarks.md unless --no-write is given.
Suites, of which a prefix is enough: ${suites.join(', ')}`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-write': { type: 'boolean' }, help: { type: 'boolean' } },
});
if (values.help) {
  console.log(usage);
  process.exit(0);
}

const [first] = positionals;
const named = suites.includes(first) ? [first] : suites.filter((name) => name.startsWith(first));
const words = named.length > 0 ? positionals.slice(1) : positionals;
const runner = fileURLToPath(new URL('run-suite.ts', import.meta.url));

// A process for each suite, so that one suite's heap and compiled code do not colour the next.
const results = (named.length > 0 ? named : suites).map((name) => {
  const mode = values['no-write'] ? 'print' : 'write';
  const command = [...process.execArgv, '--expose-gc', runner, name, mode, ...words];
  return { name, status: spawnSync(process.execPath, command, { stdio: 'inherit' }).status };
});

const problems = results.filter(({ status }) => status !== STATUS.done && status !== STATUS.noRows);
for (const { name, status } of problems)
  console.error(`${name}: ${status === STATUS.missed ? 'a target was missed' : 'failed'}`);
const nothingRan = results.every(({ status }) => status === STATUS.noRows);
if (nothingRan) console.error(`No row matches "${positionals.join(' ')}".\n\n${usage}`);
process.exitCode = nothingRan || problems.length > 0 ? 1 : 0;
