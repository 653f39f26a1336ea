import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

function installed(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return process.env.CHROMIUM_PATH ?? [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

/** Only as root, which means a container or CI, do we install a system package. */
function fromSystemPackage(): string | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const apt = (...words: string[]): boolean =>
    spawnSync('apt-get', ['-qq', ...words], { stdio: 'inherit' }).status === 0;
  return apt('update') && apt('install', '--yes', '--no-install-recommends', 'chromium') ? installed() : undefined;
}

async function fromNpmPackage(): Promise<string> {
  if (process.platform !== 'linux') throw new Error('No Chromium was found. Install Chrome, or set CHROMIUM_PATH.');
  const entry = createRequire(new URL('../apps/playground/package.json', import.meta.url)).resolve(
    '@sparticuz/chromium',
  );
  const { default: shipped } = await import(pathToFileURL(entry).href);
  return (shipped.default ?? shipped).executablePath();
}

/** Playwright's launch options for an installed Chromium, else the system's package, else one shipped on npm. */
export async function obtainChromium(): Promise<{ executablePath: string; args: string[] }> {
  return { executablePath: installed() ?? fromSystemPackage() ?? (await fromNpmPackage()), args: QUIET_FLAGS };
}
