import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, open, runCode, stat, test } from './support.js';

const PRODUCT = 31415926n * 27182818n;

test('a product can be walked, and the ladder compared', async ({ page }) => {
  await open(page, 'integers');
  await expect(page.getByTestId('product')).toHaveText(String(PRODUCT));
  await expect(page.locator('[data-algorithm=four-way] td').nth(1)).toHaveText('16');
  await expect(page.locator('[data-algorithm=karatsuba] td').nth(1)).toHaveText('9');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'First step' }).click();
  await expect(page.getByTestId('caption')).toContainText('cut at bit 13');
  await expect(page.getByLabel('The pieces of a').locator('strong')).toHaveText([
    `${31415926 >> 13}`,
    `${31415926 % 8192}`,
  ]);
  await page.getByRole('button', { name: 'Step forward' }).click();
  await expect(page.getByTestId('caption')).toContainText(`To find ${31415926 % 8192} × ${27182818 % 8192}`);
});

test('every rung gives the product, in decimal and in binary', async ({ page }) => {
  await open(page, 'integers');
  for (const [name, words] of Object.entries({
    schoolbook: 'The rows',
    'four-way': 'a0·b1',
    toom3: 'One polynomial',
    'schonhage-strassen': 'inverse transform',
    toom4: 'One polynomial',
    fft: 'The fft kernel',
    ntt: 'The ntt kernel',
  })) {
    await page.getByLabel('Algorithm', { exact: true }).selectOption(name);
    await expect(page.getByTestId('caption')).toContainText(words);
    await expect(page.getByTestId('product')).toHaveText(String(PRODUCT));
  }
  await page.getByLabel('Binary').check();
  await expect(page.getByLabel('First number')).toHaveValue((31415926).toString(2));
  await expect(page.getByTestId('product')).toHaveText(PRODUCT.toString(2));

  await page.getByLabel('Second number').fill('102');
  await expect(page.getByLabel('Second number')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByLabel('Second number')).toHaveValue('102');
  await page.getByLabel('Second number').fill('-1');
  await expect(page.getByTestId('product')).toHaveText(`-${(31415926).toString(2)}`);
  expect(await runCode(page)).toContain(`-${(31415926).toString(2)}\n`);
});

test('a tree that is too large is cut, and the product is not', async ({ page }) => {
  const [a, b] = [3n ** 400n, 7n ** 225n];
  await open(page, 'integers', { a: String(a), b: String(b), algorithm: 'four-way', cutoff: 8 });
  await expect(page.getByText('The tree is cut after 3,000 calls')).toBeVisible();
  await expect(page.getByTestId('product')).toHaveText(String(a * b));
});

test('π can be cancelled, and then found to a million decimals', async ({ page }) => {
  await open(page, 'integers', { view: 'pi' });
  await expect(page.getByTestId('digits')).toContainText('3.14159265358979323846');
  expect((await runCode(page)).trim()).toBe(await page.getByTestId('digits').textContent());
  await expectAccessible(page);

  await page.getByLabel('Decimals').fill('5000000');
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d+/);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await expect(stat(page, 'Decimals')).toHaveText('1,000');

  await page.getByRole('button', { name: 'A million' }).click();
  await expect(stat(page, 'Last ten')).toHaveText('5779458151', { timeout: 60_000 });
  await page.getByLabel('Read on from digit').press('End');
  await expect(page.getByTestId('digits')).toHaveText(/^\d{990}5779458151$/);
});

test('a factorial is exact, can be saved, and reaches a million digits', async ({ page }) => {
  await open(page, 'integers', { view: 'factorial', factorialOf: 52 });
  const expected = Array.from({ length: 52 }, (_, i) => BigInt(i + 1)).reduce((a, b) => a * b);
  await expect(page.getByTestId('digits')).toHaveText(String(expected));
  await expectAccessible(page);
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as text' }).click();
  expect(await readFile(await (await saving).path(), 'utf8')).toBe(`${expected}\n`);

  await page.getByRole('button', { name: 'A million digits' }).click();
  await expect(stat(page, 'Digits')).toHaveText('1,000,000');
});
