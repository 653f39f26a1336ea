import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, open, runCode, settled, test } from './support.js';

const lane = (page, name) => page.locator(`[data-lane="${name}"]`);
const exponent = (page, name, kind) => lane(page, name).locator(`[data-estimate=${kind}] strong`);

test('counts give the exponents, the crossovers and a CSV', async ({ page }) => {
  await open(page, 'race', { seconds: 10 });
  await expect(exponent(page, 'schoolbook', 'predicted')).toHaveText('2');
  await expect(exponent(page, 'schoolbook', 'fitted')).toHaveText('2');
  await expect(exponent(page, 'karatsuba', 'predicted')).toHaveText('1.58');
  await expect(exponent(page, 'karatsuba', 'fitted')).toHaveText(/^1\.[56]/);
  await expect(lane(page, 'fft').locator('[data-estimate=fitted]')).toContainText('Θ(n log n)');
  await expect(page.getByRole('region', { name: 'Crossovers' })).toContainText(
    /fft overtakes schoolbook at about \d\d terms/,
  );
  await expectAccessible(page);

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save CSV' }).click();
  const rows = (await readFile(await (await saving).path(), 'utf8')).split('\r\n');
  expect(rows).toHaveLength(1 + 3 * 10);
  expect(rows[0]).toBe('operation,ring,algorithm,size,ring operations,fitted exponent,predicted exponent');
  expect(rows).toContain(`convolution,primeField(998244353),schoolbook,1024,${1024 ** 2 + 1023 ** 2},2,2`);

  await page.getByRole('checkbox', { name: 'schoolbook' }).uncheck();
  await page.getByLabel('Ring', { exact: true }).selectOption('minPlus');
  await expect(lane(page, 'karatsuba')).toContainText('cannot serve');
  await expect(lane(page, 'schoolbook')).toHaveCount(0);
});

test('a plugin races beside the library', async ({ page }) => {
  await open(page, 'race', {
    operation: 'matrixProduct',
    ring: 'integers',
    algorithms: ['strassen'],
    largestSize: 16,
    cutoff: 1,
    seconds: 10,
  });
  await page.getByLabel('laderman · plugin').check();
  await expect(exponent(page, 'laderman', 'predicted')).toHaveText('2.85');
  await expect(lane(page, 'laderman')).toContainText('at size 16');
  const [cost] = /^[\d,]+/.exec((await lane(page, 'laderman').locator('td').last().textContent())!)!;
  expect((await runCode(page)).split('laderman')[1]).toContain(`16 => ${cost.replaceAll(',', '')}`);
});

test('every operation can be measured', async ({ page }) => {
  await open(page, 'race', { largestSize: 4 });
  const operations = await page
    .getByLabel('Operation', { exact: true })
    .locator('option')
    .evaluateAll((options) => options.map(({ value, text }) => [value, text]));
  expect(operations.length).toBeGreaterThanOrEqual(14);
  for (const [i, [operation, title]] of operations.entries()) {
    await open(page, 'race', { operation, algorithms: ['auto'], largestSize: 16, measure: i % 2 ? 'count' : 'time' });
    await expect(page.getByRole('heading', { name: title })).toBeVisible();
    await expect(lane(page, 'auto')).toContainText(/\d at size \d/);
  }
});

test('times stream in, and stay after Cancel', async ({ page }) => {
  await open(page, 'race', {
    operation: 'integerProduct',
    algorithms: ['schoolbook'],
    measure: 'time',
    largestSize: 256,
    seconds: 10,
  });
  await page.getByLabel('Largest size').press('End');
  await expect(exponent(page, 'schoolbook', 'fitted')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await expect(page.getByRole('img', { name: 'milliseconds against size' })).toBeVisible();

  await page.getByLabel('Time limit').fill('0.01');
  await expect(lane(page, 'schoolbook')).toContainText('passed the time limit');
});

test('an algorithm that is missing is named beside the list, and can be unticked', async ({ page }) => {
  await open(page, 'race', { algorithms: ['fft', 'mine'], largestSize: 16, seconds: 10 });
  await expect(page.getByRole('group', { name: 'Algorithms' }).getByRole('alert')).toContainText('no algorithm “mine”');
  await page.getByRole('checkbox', { name: 'mine' }).click();
  await settled(page);
  await expect(lane(page, 'fft')).toContainText('at size 16');
});
