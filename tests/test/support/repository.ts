import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/workspace.js';
import { run } from './shell.js';

export const commitAll = async (folder: string) => {
  await run(folder, 'git', 'add', '--all');
  await run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message',
    'Snapshot',
  );
};

/** A new repository of the working tree as it stands, without anything that git ignores. */
export async function snapshotRepository(folder: string) {
  const files = (await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  await run(folder, 'git', 'init', '--quiet', '--initial-branch', 'main');
  await commitAll(folder);
  return folder;
}
