// Fills the root package's dist/ with every package, so that `npm install git+…` offers `divconq/core`, `divconq/fft`
// and the rest over one copy of core. npm runs it in a bare clone, with no pnpm and no workspace links.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { type Package, publishedPackages, ROOT } from './workspace.js';

const DIST = join(ROOT, 'dist');
const packages = publishedPackages();
const builds = new Map<Package, Promise<void>>();

function buildIfMissing(target: Package): Promise<void> {
  if (!builds.has(target))
    builds.set(target, existsSync(join(target.folder, 'dist')) ? Promise.resolve() : build(target));
  return builds.get(target)!;
}

async function build({ folder, manifest }: Package): Promise<void> {
  for (const dependency of packages.filter((other) => manifest.dependencies?.[other.manifest.name])) {
    await buildIfMissing(dependency);
    const link = join(folder, 'node_modules', dependency.manifest.name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(dependency.folder, link, 'junction');
  }
  await promisify(execFile)(process.execPath, [...process.execArgv, join(ROOT, 'scripts/build/package.ts')], {
    cwd: folder,
  });
}

/** The quoted names of the modules that a node imports or exports from, in order. */
function specifiersIn(node: ts.Node, found: ts.StringLiteral[] = []): ts.StringLiteral[] {
  const declared = ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
  const inType = ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument) ? node.argument.literal : undefined;
  const specifier = declared ?? inType;
  if (specifier && ts.isStringLiteral(specifier)) found.push(specifier);
  node.forEachChild((child) => void specifiersIn(child, found));
  return found;
}

/** Points each import of a sibling package at its copy in dist/. `path` is the file's own place there. */
function withRelativeImports(path: string, text: string): string {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  return specifiersIn(file).reduceRight((rewritten, specifier) => {
    const [, id, entry = 'index'] = /^@divconq\/([^/]+)(?:\/(.+))?$/.exec(specifier.text) ?? [];
    if (!id) return rewritten;
    const target = posix.relative(posix.dirname(path), `${id}/${entry}.js`);
    return `${rewritten.slice(0, specifier.getStart(file))}"./${target}"${rewritten.slice(specifier.end)}`;
  }, text);
}

function copy({ id, folder, manifest }: Package): void {
  cpSync(join(folder, 'dist'), join(DIST, id), { recursive: true });
  for (const file of readdirSync(join(DIST, id), { recursive: true, encoding: 'utf8' })) {
    const path = posix.join(id, file.replaceAll('\\', '/'));
    if (/\.(js|ts)$/.test(path))
      writeFileSync(join(DIST, path), withRelativeImports(path, readFileSync(join(DIST, path), 'utf8')));
  }
  // The nearest manifest decides `#…` imports, so each package keeps its own.
  const scope = JSON.stringify({ type: 'module', sideEffects: false, imports: manifest.imports }, null, 2);
  writeFileSync(join(DIST, id, 'package.json'), scope.replaceAll('./dist/', './'));
}

await Promise.all(packages.map(buildIfMissing));
rmSync(DIST, { recursive: true, force: true });
packages.forEach(copy);
const index = packages.map(({ id }) => `export * as ${id} from './${id}/index.js';\n`).join('');
for (const name of ['index.js', 'index.d.ts']) writeFileSync(join(DIST, name), index);
