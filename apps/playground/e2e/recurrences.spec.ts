import { expect, expectAccessible, open, runCode, settled, stat, test } from './support.js';

const bound = (page) => page.locator('[data-bound]');

test('the site opens on Karatsuba, with its bound, steps, tree and plot', async ({ page }) => {
  await page.goto('./');
  await expect(bound(page)).toHaveAttribute('data-bound', 'Θ(n^(log₂ 3)) ≈ Θ(n^1.585)');
  await expect(bound(page).locator('.katex')).toBeVisible();
  await expect(stat(page, 'Most of the work')).toHaveText('In the leaves');
  await expect(page.getByRole('region', { name: 'The steps' })).toContainText('a=3');
  await expect(page.getByTestId('level-work')).toHaveText(['16', '24', '36', '54', '81']);
  await expect(page.locator('.level-tree .call')).toHaveCount(1 + 3 + 9 + 27 + 81);
  await expect(page.getByTestId('caption')).toContainText('T(16) = 211');
  // 3 · 3^16 − 2 · 2^16
  await expect(page.getByRole('img', { name: 'T(n) reaches 129,009,091 at n = 65,536' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'First step' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByTestId('caption')).toContainText(
    'Level 1 has 3 calls of size 8, for 3 × 8 = 24 of work. That makes 40',
  );
});

test('typing changes the bound, and the size and constants change the tree', async ({ page }) => {
  await open(page, 'recurrences');
  await page.getByLabel('Recurrence', { exact: true }).fill('T(n) = 2T(n/2) + cn');
  await expect(bound(page)).toHaveAttribute('data-bound', 'Θ(n log n)');
  await page.getByLabel('Size at the root').fill('4');
  await page.getByLabel('Value of c').fill('10');
  await expect(page.getByTestId('level-work')).toHaveText(['40', '40', '4']);
  expect(await runCode(page)).toContain('[ 40, 40, 4 ] 84');
  await page.getByLabel('Size at the root').fill('65536');
  await expect(page.getByText('it has 17 levels in all')).toBeVisible();
  await expect(page.locator('.level-tree')).toContainText('32,768 calls');
});

test('every preset has a bound, a tree and a plot', async ({ page }) => {
  await open(page, 'recurrences');
  const presets = page.getByRole('group', { name: 'Presets' }).getByRole('button');
  const seen = new Set();
  for (const preset of await presets.all()) {
    await preset.click();
    await expect.poll(async () => seen.has(await page.getByTestId('as-read').textContent())).toBe(false);
    seen.add(await page.getByTestId('as-read').textContent());
    await expect(page.locator('[data-bound], .level-tree, .chart svg')).toHaveCount(3);
    await expect(page.locator('.katex-error, .notice')).toHaveCount(0);
  }
  expect(seen.size).toBe(9);
});

test('a fault is marked beside the text, and a recurrence with no bound keeps its tree', async ({ page }) => {
  await open(page, 'recurrences', { recurrence: 'T(n) = 2T(n/2) + @n' });
  const input = page.getByLabel('Recurrence', { exact: true });
  await expect(input).toHaveAttribute('aria-invalid', 'true');
  await expect(input).toHaveValue('T(n) = 2T(n/2) + @n');
  await expect(page.getByTestId('fault').locator('mark')).toHaveText('@');

  await input.fill('T(n) = T(n-1) + T(n/2) + 1');
  await settled(page);
  await expect(page.getByRole('alert')).toContainText('No bound was found');
  await expect(page.locator('.level-tree')).toBeVisible();
});
