import { readdirSync, readFileSync } from 'node:fs';
import { encodeLink } from '../src/link/format.js';
import { expect, expectAccessible, open, settled, stat, test } from './support.js';

for (const id of readdirSync(new URL('../src/pages', import.meta.url))) {
  test(`links of version 1 open ${id}, on a phone in the dark`, async ({ page }) => {
    await page.setViewportSize({ width: 380, height: 800 });
    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    for (const { link, shows } of JSON.parse(
      readFileSync(new URL(`../test/fixtures/links-v1/${id}.json`, import.meta.url), 'utf8'),
    )) {
      await page.goto(`./${link}`);
      await expect(page.locator('main')).toContainText(shows);
      await settled(page);
      await expect(page.getByText('This link is')).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
    }
    await expectAccessible(page);
  });
}

test('a change goes into the link, and Back, Forward and reloading keep it', async ({ page }) => {
  const pieces = stat(page, 'Pieces in all');
  await open(page, 'tiling');
  await page.getByRole('button', { name: 'Chessboard' }).click();
  await expect(pieces).toHaveText('21');
  await page.getByLabel('Rows').fill('5');
  await expect(pieces).toHaveText('13');
  await page.getByRole('link', { name: 'Selection' }).click();
  await page.getByRole('link', { name: 'Tiling' }).click();
  await expect(pieces).toHaveText('13');
  for (let i = 0; i < 3; i++) await page.goBack();
  await expect(pieces).toHaveText('21');
  await page.goBack();
  await expect(pieces).toHaveText('85');
  await page.goForward();
  await page.reload();
  await expect(pieces).toHaveText('21');
});

test('the last of several quick changes survives a reload at once', async ({ page }) => {
  await open(page, 'recurrences');
  await page.getByLabel('Size at the root').clear();
  await page.getByLabel('Size at the root').pressSequentially('128');
  await page.reload();
  await expect(page.getByLabel('Size at the root')).toHaveValue('128');
});

test('a damaged, newer or unknown link gets a clear message, and stays in the address bar', async ({ page }) => {
  const cases = [
    [encodeLink('tiling', { rows: 4 }).slice(0, -3), 'This link is damaged'],
    ['#/tiling/7/abc', 'from a newer playground (format 7'],
    [encodeLink('tiling', { rows: 1e9 }), '“rows” cannot be used'],
    ['#/nowhere', 'There is no page “nowhere”'],
  ];
  for (const [link, message] of cases) {
    await page.goto(`./${link}`);
    await expect(page.getByRole('alert')).toContainText(message);
    expect(page.url()).toContain(link);
  }
});

test('pages load lazily', async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.text().catch(() => ''));
  });
  await open(page, 'tiling');
  const fetched = await Promise.all(scripts);
  expect(fetched.some((code) => code.includes('Save the SVG'))).toBe(true);
  expect(fetched.some((code) => code.includes('cm-editor'))).toBe(false);
});

for (const [how, policy, compiles] of [
  ['on the kernels', "script-src 'self' 'wasm-unsafe-eval'", true],
  ['where the content security policy blocks WebAssembly', "script-src 'self'", false],
] as const) {
  test(`the pages give the same answers ${how}`, async ({ page, context }) => {
    await context.route('**/*', async (route) => {
      const response = await route.fetch();
      const headers = {
        ...response.headers(),
        'content-security-policy': `default-src 'self'; style-src 'self' 'unsafe-inline'; ${policy}`,
      };
      await route.fulfill({ response, headers });
    });
    await open(page, 'integers', { view: 'factorial', factorialOf: 100_000 });
    await expect(stat(page, 'Digits')).toHaveText('456,574');
    await expect(page.getByTestId('digits')).toContainText('28242294079603478742');
    const emptyModule = () =>
      WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).then(
        () => true,
        () => false,
      );
    expect(await page.workers().at(-1)!.evaluate(emptyModule)).toBe(compiles);

    await open(page, 'fourier');
    await expect(stat(page, 'Peaks')).toHaveText('220, 330, 1200 Hz');
    await open(page, 'geometry', { shape: 'grid', count: 600 });
    await expect(stat(page, 'Triangles')).toHaveText((2 * 29 * 19).toLocaleString('en'));
    await context.unrouteAll({ behavior: 'ignoreErrors' });
  });
}
