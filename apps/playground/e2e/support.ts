import { execFileSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { encodeLink } from '../src/link/format.js';

export { expect };

/** Every test also fails on an uncaught error in the page, and on any request to another host. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(baseURL!)) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Waits until the page is drawn and none of its jobs is running. */
export async function settled(page: Page) {
  await expect(page.locator('h1')).toBeVisible();
  await expect(page.locator('[data-job=running]')).toHaveCount(0);
}

/** Opens a page on its worked example, or on the given state. */
export async function open(page: Page, id: string, state?: object) {
  await page.goto(`./${state ? encodeLink(id, state) : `#/${id}`}`);
  await settled(page);
}

export const stat = (page: Page, label: string) => page.locator(`[data-stat="${label}"]`);

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ iframes: false, resultTypes: ['violations'] })
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
}

/** What “The code” prints. If it reads a file, the button that saves that file is pressed first. */
export async function runCode(page: Page, save?: string) {
  await settled(page);
  let code = (await page.getByTestId('code').textContent())!;
  if (save) {
    const [saved] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: save }).click(),
    ]);
    code = code.replace(`'${saved.suggestedFilename()}'`, JSON.stringify(await saved.path()));
  }
  return execFileSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8', env: {} });
}
