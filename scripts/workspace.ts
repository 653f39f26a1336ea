import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** An entry point: how it is imported, and its file in `dist/` without the extension. */
interface Entry {
  readonly specifier: string;
  readonly file: string;
}

/** One published package. */
export interface Package {
  /** Its folder in `packages/`, such as `fft`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: {
    readonly name: string;
    readonly version: string;
    readonly exports: Record<string, unknown>;
    readonly imports?: Record<string, unknown>;
    readonly dependencies?: Record<string, string>;
  };
  readonly entries: readonly Entry[];
  /** The entry points that only sibling packages use. */
  readonly internals: readonly Entry[];
}

export function publishedPackages(): Package[] {
  return readdirSync(join(ROOT, 'packages')).map((id) => {
    const folder = join(ROOT, 'packages', id);
    const manifest: Package['manifest'] = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const all = Object.keys(manifest.exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => ({ specifier: manifest.name + subpath.slice(1), file: subpath.slice(2) || 'index' }));
    const internals = all.filter(({ file }) => file.startsWith('internal'));
    return { id, folder, manifest, entries: all.filter((entry) => !internals.includes(entry)), internals };
  });
}
