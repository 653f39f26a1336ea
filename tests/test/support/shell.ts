import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { ROOT } from '../../../scripts/workspace.js';

// A user's shell has none of the settings that npm and pnpm hand to a running script, apart from where packages come from.
const isInherited = (name: string) =>
  /^(npm_(?!config_.*(registry|proxy|cache|ca))|pnpm_|NODE_PATH|INIT_CWD)/i.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name)));

/** Runs a command and gives its output. A failure rejects with all that it printed. */
export async function run(cwd: string, command: string, ...words: string[]) {
  try {
    return (await promisify(execFile)(command, words, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const tool = (name: string, workspace = '.') => join(ROOT, workspace, 'node_modules', '.bin', name);

/** A folder outside the checkout that lasts as long as the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'divconq-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

export async function npmInstall(folder: string, ...specifiers: string[]) {
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
  return folder;
}

export const newProject = (folder: string) =>
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
