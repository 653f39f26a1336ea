import { readFileSync } from 'node:fs';
import { encodeLink } from '../src/link/format.js';
import { expect, expectAccessible, open, settled, stat, test } from './support.js';

const PAGES = [
  'recurrences',
  'integers',
  'matrices',
  'fourier',
  'polynomials',
  'selection',
  'geometry',
  'tiling',
  'race',
  'lab',
];

for (const id of PAGES) {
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
  const fetched: string[] = [];
  page.on(
    'response',
    async (response) => response.url().endsWith('.js') && fetched.push(await response.text().catch(() => '')),
  );
  await open(page, 'tiling');
  expect(fetched.some((code) => code.includes('Save the SVG'))).toBe(true);
  expect(fetched.some((code) => code.includes('cm-editor'))).toBe(false);
});
