// Builds the package in the current folder. `--no-types` keeps the last declarations, for a quick rebuild.
import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { build } from 'tsup';
import { embedKernels } from './assembly.js';
import { pureConstants } from './pure-constants.js';

const STAGING = '.dist-staging';

/** Each `./dist/<name>.js` that the manifest mentions is built from `src/<name>.ts`. */
function entriesIn(...fields: unknown[]): Record<string, string> {
  const names = [...JSON.stringify(fields).matchAll(/"(?:\.\/)?dist\/([^"]+)\.js"/g)].map((match) => match[1]);
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const withTypes = !process.argv.includes('--no-types');

await embedKernels(process.cwd());
rmSync(STAGING, { recursive: true, force: true });
if (!withTypes && existsSync('dist'))
  cpSync('dist', STAGING, { recursive: true, filter: (path) => !path.endsWith('.js') });
await build({
  config: false,
  entry: entriesIn(manifest.exports, manifest.imports, manifest.bin),
  dts: withTypes && { entry: entriesIn(manifest.exports) },
  outDir: STAGING,
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  external: [/^#/, /^node:/],
  removeNodeProtocol: false,
  esbuildPlugins: [pureConstants],
  silent: true,
});
// Swapped in last, so that a failed build leaves the previous one in place.
rmSync('dist', { recursive: true, force: true });
renameSync(STAGING, 'dist');
