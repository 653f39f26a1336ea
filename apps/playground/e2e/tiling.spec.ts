import { readFileSync } from 'node:fs';
import { expect, expectAccessible, open, runCode, stat, test } from './support.js';

test('the board fills level by level, by keyboard and by Play', async ({ page }) => {
  await open(page, 'tiling');
  await expect(stat(page, 'Pieces laid')).toHaveText('85');
  await expectAccessible(page);
  const scrubber = page.getByLabel('Position');
  for (const [key, laid] of [
    ['Home', '0'],
    ['ArrowRight', '1'],
    ['ArrowRight', '5'],
    ['ArrowRight', '21'],
    ['ArrowLeft', '5'],
  ]) {
    await scrubber.press(key);
    await expect(stat(page, 'Pieces laid')).toHaveText(laid);
  }
  await page.getByRole('heading', { name: 'Tiling' }).click();
  await page.keyboard.press('ArrowLeft');
  await expect(stat(page, 'Pieces laid')).toHaveText('1');
  await page.getByLabel('Speed').selectOption('16');
  await scrubber.press('Space');
  await expect(stat(page, 'Pieces laid')).toHaveText('85');

  await page.getByLabel('Call by call').check();
  await page.getByRole('button', { name: 'First step' }).click();
  await expect(page.getByTestId('caption')).toContainText('One quadrant of the 16 × 16 region');
});

test('a click moves the hole, a board with no tiling says why, and the SVG is saved', async ({ page }) => {
  await open(page, 'tiling');
  await page.getByRole('button', { name: 'Impossible 5 × 5' }).click();
  await expect(page.getByRole('alert')).toContainText('5');
  await page.getByRole('img', { name: 'A board of 5 by 5' }).click();
  await expect(page.getByTestId('code')).toContainText('hole: [2, 2]');
  await expect(stat(page, 'Pieces in all')).toHaveText('8');
  expect(await runCode(page)).toContain('8 pieces');

  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save the SVG' }).click(),
  ]);
  expect(readFileSync(await saved.path(), 'utf8').match(/<path/g)).toHaveLength(8);

  await page.getByLabel('Rows').fill('1000');
  await expect(page.getByRole('alert')).toHaveText('Enter a whole number from 1 to 128.');
  await expect(page.getByLabel('Rows')).toHaveValue('1000');
});
