import { expect, expectAccessible, open, settled, test } from './support.js';

const run = (page) => page.getByRole('button', { name: 'Run', exact: true }).click();
const plugin = (body) =>
  `import { definePlugin } from '@divconq/core';\n${body}\nexport default definePlugin({ name: 'probe' });`;

test('a ring passes the kit, and the other pages then offer it', async ({ page }) => {
  await open(page, 'lab');
  await expect(page.getByRole('table')).toContainText('divconq-laderman');
  await run(page);
  await expect(page.getByText('Every check passed for dual numbers')).toBeVisible();
  await expect(page.getByTestId('output')).toHaveText('(3 + ε)² = 9+6e');
  await expect(page.getByText('karatsuba over dual numbers')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Matrices' }).click();
  await page.getByLabel('Ring', { exact: true }).selectOption('dual numbers');
  await settled(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.getByTestId('code')).toContainText('dual numbers');
});

test('the kit passes an algorithm, and finds a false claim', async ({ page }) => {
  await open(page, 'lab');
  await page.getByRole('button', { name: 'An algorithm' }).click();
  await run(page);
  await expect(page.getByText('Every check passed for four-way')).toBeVisible();
  await page.getByRole('button', { name: 'A false claim' }).click();
  await run(page);
  await expect(page.getByRole('alert')).toContainText('"multiplication commutes" fails');
});

test('code in a link waits for Run, and then reaches neither the page, its storage nor its server', async ({
  page,
  baseURL,
}) => {
  const code = plugin(`
    const attempt = (action) => { try { action(); return 'allowed'; } catch { return 'refused'; } };
    const request = new XMLHttpRequest();
    console.log(origin, typeof document, typeof localStorage, attempt(() => indexedDB.open('probe')),
      attempt(() => { request.open('GET', ${JSON.stringify(baseURL)}, false); request.send(); }), '<b>text</b>');`);
  await open(page, 'lab', { code });
  await expect(page.getByLabel('Plugin code')).toContainText('probe');
  await expect(page.locator('iframe')).toHaveCount(0);
  await run(page);
  await expect(page.getByTestId('output')).toHaveText('null undefined undefined refused refused <b>text</b>');
});

test('an endless loop leaves the page alive, and can be cancelled', async ({ page }) => {
  await open(page, 'lab', { code: plugin("console.info('looping'); for (;;);") });
  await Promise.all([page.waitForEvent('console', (message) => message.text() === 'looping'), run(page)]);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await expect(page.locator('iframe')).toHaveCount(0);
  await page.getByRole('button', { name: 'A ring' }).click();
  await run(page);
  await expect(page.getByText('Every check passed')).toBeVisible();
});

test('an error shows beside the code, which stays', async ({ page }) => {
  await open(page, 'lab', { code: 'const = 1;' });
  await run(page);
  await expect(page.getByRole('region', { name: 'Your plugin' }).getByRole('alert')).toContainText(
    'Unexpected token (1:7)',
  );
  await expect(page.getByLabel('Plugin code')).toHaveText('const = 1;');
});

test('edits come back on the next visit, beside a draft that cannot be read', async ({ page }) => {
  await open(page, 'lab');
  await page.evaluate(() => localStorage.setItem('divconq.lab.1', '{"version":9}'));
  await page.getByLabel('Plugin code').fill('// my work');
  await page.goto('about:blank');
  await open(page, 'lab');
  await expect(page.getByLabel('Plugin code')).toHaveText('// my work');
  await expect(page.getByText('It is kept as it is')).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem('divconq.lab.1'))).toBe('{"version":9}');
});
