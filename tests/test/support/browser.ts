import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { obtainChromium } from '../../../scripts/chromium.js';

/** Serves a built site with these headers, and gives the first line that it logs. */
export async function runInChromium(outDir: string, headers: Record<string, string>) {
  const server = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  const browser = await chromium.launch(await obtainChromium());
  try {
    const page = await browser.newPage();
    let workers = 0;
    page.on('worker', () => workers++);
    const logging = new Promise<string>((resolve, reject) => {
      page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
      page.on('pageerror', reject);
    });
    const [logged] = await Promise.all([logging, page.goto(server.resolvedUrls!.local[0])]);
    return { logged, workers, crossOriginIsolated: await page.evaluate(() => crossOriginIsolated) };
  } finally {
    await browser.close();
    await server.close();
  }
}
