import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pack } from '../pack.js';
import { publishedPackages } from '../workspace.js';

const USAGE = 'Usage: npm run new-plugin <folder> [ring | algorithm]';
/** For each kind of plugin, the packages that its source imports, and those that only its test does. */
const KINDS: Record<string, { peers: string[]; others: string[] }> = {
  ring: { peers: ['core'], others: ['fft', 'matrix'] },
  algorithm: { peers: ['core', 'fft'], others: [] },
};

function fail(message: string): never {
  console.error(`${message}\n${USAGE}`);
  process.exit(1);
}

const [target, kind = 'ring', ...extra] = process.argv.slice(2);
if (!target || target.startsWith('-') || extra.length > 0) fail('Name one folder for the new plugin.');
if (!Object.hasOwn(KINDS, kind)) fail(`The kind must be ring or algorithm, got "${kind}".`);
// npm runs a script at the project's root, and keeps the folder where it was called in INIT_CWD.
const folder = resolve(process.env.INIT_CWD ?? '.', target);
if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0))
  fail(`${folder} exists and is not an empty folder.`);

const name =
  basename(folder)
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('-') ?? 'divconq-plugin';
const { peers, others } = KINDS[kind];
const needed = publishedPackages().filter(({ id }) => [...peers, ...others].includes(id));
mkdirSync(join(folder, 'vendor'), { recursive: true });

const manifest = {
  name,
  version: '0.1.0',
  keywords: ['divconq-plugin'],
  type: 'module',
  sideEffects: false,
  exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
  files: ['dist'],
  scripts: { build: 'tsc', test: 'tsc && node --test', prepublishOnly: 'npm test' },
  peerDependencies: Object.fromEntries(
    needed.filter(({ id }) => peers.includes(id)).map(({ manifest }) => [manifest.name, `>=${manifest.version}`]),
  ),
  devDependencies: {
    // The tarballs are this checkout's own, so the plugin works against exactly the version that wrote it.
    ...Object.fromEntries(
      needed.map((each) => [each.manifest.name, `file:vendor/${pack(each, join(folder, 'vendor'))}`]),
    ),
    typescript: '~5.9.3',
  },
};
const compilerOptions = {
  target: 'ES2022',
  module: 'NodeNext',
  strict: true,
  declaration: true,
  types: [],
  outDir: 'dist',
};
const template = (file: string): string =>
  readFileSync(new URL(`templates/${file}`, import.meta.url), 'utf8').replace('PLUGIN_NAME', name);

const files = {
  'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'tsconfig.json': `${JSON.stringify({ compilerOptions, include: ['src'] }, null, 2)}\n`,
  '.gitignore': 'node_modules/\ndist/\n',
  'README.md': `# ${name}\n\nA divconq plugin. Pass its \`${kind}\` export as the \`${kind}\` option.\n`,
  'src/index.ts': template(`${kind}.ts`),
  'test/plugin.test.js': template(`${kind}.test.js`),
};
for (const [file, contents] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), contents);
}
console.log(`Wrote ${name} to ${folder}. There, run "npm install" and "npm test", then edit src/index.ts.`);
