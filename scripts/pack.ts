import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { type Package, ROOT } from './workspace.js';

/** Packs a built package into `destination` as it would be published, and returns the tarball's name. */
export function pack({ id, folder }: Package, destination: string): string {
  const name = `divconq-${id}.tgz`;
  const pnpm = join(ROOT, 'node_modules/pnpm/bin/pnpm.cjs');
  execFileSync(process.execPath, [pnpm, 'pack', '--out', join(destination, name)], { cwd: folder });
  return name;
}
