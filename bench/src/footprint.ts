import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const BENCH = fileURLToPath(new URL('..', import.meta.url));

/** The kilobytes (1000 bytes), minified and gzipped, of a browser bundle that imports only these names. */
export function bundleSize(names: string, from: string): number {
  const stdin = { contents: `export { ${names} } from '${from}';`, resolveDir: BENCH };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

/** On Linux a process starts with its parent's peak of memory, so a small process stands in between. */
const RELAY = `child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' })`;

/** Runs an ES module in a new Node process, for a cold start or a true peak of memory, and parses the JSON it prints. */
export function inFreshProcess<T>(source: string, flags: readonly string[] = []): T {
  const command = ['--eval', RELAY, '--', ...flags, '--input-type=module', '--eval', source];
  return JSON.parse(execFileSync(process.execPath, command, { cwd: BENCH, encoding: 'utf8' }));
}
