import { writeFileSync } from 'node:fs';
import { expect, expectAccessible, open, runCode, settled, stat, test } from './support.js';

test('quickselect and median of medians find the median', async ({ page }) => {
  await open(page, 'selection');
  await expect(page.getByTestId('caption')).toContainText('Partition:');
  await expectAccessible(page);
  await page.getByLabel('Algorithm').selectOption('median-of-medians');
  await expect(page.getByText('One run')).toBeVisible();
  await page.getByRole('button', { name: 'First step' }).click();
  await page.getByRole('button', { name: 'Step forward' }).click();
  await expect(page.getByTestId('caption')).toContainText('group of five');
  await page.getByRole('button', { name: 'Last step' }).click();
  await expect(page.getByTestId('caption')).toHaveText('Index 12 holds 13.');
  expect(await runCode(page)).toBe(`13\n${await stat(page, 'Comparisons').textContent()} comparisons\n`);

  await page.getByLabel('Values', { exact: true }).fill('3 1 <b>');
  await expect(page.getByRole('alert')).toHaveText('Value 3, “<b>”, is not a number.');
});

test('both sorts end in order, on a file as a spreadsheet saves it', async ({ page }, testInfo) => {
  await open(page, 'selection', { view: 'sort' });
  const buffer = Buffer.from('\ufeffHöhen\r\nid;Höhe\r\n1;2,5\r\n\r\n2;-1\r\n3;0,75\r\n', 'utf16le');
  await page.getByLabel('Load values').setInputFiles({ name: 'heights.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText('Read 3 rows. Row 1, “Höhen”, was read as a title.')).toBeVisible();
  for (const algorithm of ['quicksort', 'mergesort']) {
    await page.getByLabel('Algorithm').selectOption(algorithm);
    await expect(page.getByText(algorithm === 'quicksort' ? 'Pivot' : 'One run', { exact: true })).toBeVisible();
    await settled(page);
    await page.getByRole('button', { name: 'Last step' }).click();
    await expect(page.getByRole('img', { name: 'The array: -1, 0.75, 2.5' })).toBeVisible();
    expect(await runCode(page)).toBe(
      `[ -1, 0.75, 2.5 ]\n${await stat(page, 'Comparisons').textContent()} comparisons\n`,
    );
  }
  await page.getByLabel('Column for values').selectOption('id');
  await expect(page.getByLabel('Values', { exact: true })).toHaveValue('1 2 3');

  await page.getByLabel('Or paste a table').fill('5 3 8 1');
  await expect(page.getByLabel('Values', { exact: true })).toHaveValue('5 3 8 1');

  const vast = testInfo.outputPath('vast.csv');
  writeFileSync(vast, Buffer.alloc(21 * 2 ** 20, '1'));
  await page.getByLabel('Load values').setInputFiles(vast);
  await expect(page.getByRole('alert')).toHaveText('vast.csv is 21.0 MB; the limit is 20 MB.');
});

test('reordering a ranking changes the inversions and the crossings alike', async ({ page }) => {
  await open(page, 'selection', { view: 'inversions', first: ['a', 'b', 'c', 'd'], second: ['a', 'b', 'c', 'd'] });
  await expect(stat(page, 'Inversions')).toHaveText('0');
  const item = (name) => page.getByRole('group', { name: 'Second ranking' }).getByRole('button', { name });
  await item('a').dragTo(item('d'));
  await expect(stat(page, 'Inversions')).toHaveText('3');
  await item('b').press('ArrowDown');
  await expect(stat(page, 'Inversions')).toHaveText('4');
  await expect(page.getByRole('img', { name: '4 crossings' })).toBeVisible();
  expect(await runCode(page)).toBe('4 inversions\n');
  await expectAccessible(page);
});
