import { defineConfig } from '@playwright/test';
import { obtainChromium } from '../../scripts/chromium.js';

// PLAYGROUND_URL points the tests at a server that is already running, such as `vite`.
const running = process.env.PLAYGROUND_URL;
// The built site is served under a sub-path, as on a project page.
const preview = 'http://127.0.0.1:41730/some/folder/';

export default defineConfig({
  testDir: 'e2e',
  workers: running ? 1 : 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: { baseURL: running ?? preview, actionTimeout: 20_000, launchOptions: await obtainChromium() },
  webServer: running
    ? undefined
    : { command: 'vite preview --host 127.0.0.1 --port 41730 --strictPort --base /some/folder/', url: preview },
});
