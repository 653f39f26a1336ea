import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

/**
 * Compiles each kernel family, `assembly/<family>/index.ts`, and embeds it as `src/generated/<family>.ts`.
 * A `generate.mjs` beside the index runs first, to write unrolled code. `assembly/common` holds common sources.
 */
export async function embedKernels(packageFolder: string): Promise<void> {
  const assembly = join(packageFolder, 'assembly');
  if (!existsSync(assembly)) return;
  const generated = join(packageFolder, 'src', 'generated');
  mkdirSync(generated, { recursive: true });

  for (const family of readdirSync(assembly)) {
    const folder = join(assembly, family);
    if (!existsSync(join(folder, 'index.ts'))) continue;
    if (existsSync(join(folder, 'generate.mjs'))) await import(pathToFileURL(join(folder, 'generate.mjs')).href);

    const target = join(generated, `${family}.ts`);
    const header = `// Compiled from assembly/${family}, ${fingerprint([folder, join(assembly, 'common')])}\n`;
    if (existsSync(target) && readFileSync(target, 'utf8').startsWith(header)) continue;
    const binary = compile(join(folder, 'index.ts'), join(generated, `${family}.wasm`));
    writeFileSync(target, `${header}export const binary: string = '${binary.toString('base64')}';\n`);
  }
}

function fingerprint(folders: string[]): string {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const folder of folders.filter(existsSync)) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
    for (const file of files.sort()) hash.update(file).update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

function compile(entry: string, outFile: string): Buffer {
  const compiler = createRequire(import.meta.url).resolve('assemblyscript/bin/asc.js');
  // The flag stops the compiler from starting itself a second time.
  execFileSync(process.execPath, ['--enable-source-maps', compiler, entry, '--outFile', outFile, ...FLAGS], {
    stdio: 'inherit',
  });
  return readFileSync(outFile);
}
