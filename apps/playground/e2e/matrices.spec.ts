import { readFileSync } from 'node:fs';
import { expect, expectAccessible, open, runCode, settled, stat, test } from './support.js';

const cells = (page, name) => page.locator(`[data-matrix="${name}"] td`);
const cell = (page, name, row, col) => page.getByLabel(`${name}, row ${row}, column ${col}`, { exact: true });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const count = (page, algorithm, kind) => page.locator(`[data-algorithm="${algorithm}"] [data-count="${kind}"]`);
const lit = (page) => () =>
  page.locator('[data-lit]').evaluateAll((all) => all.map(({ dataset }) => dataset.lit).join(' '));
const upload = (page, label, name, text) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('Strassen’s products light up their blocks, and C fills as they finish', async ({ page }) => {
  await open(page, 'matrices');
  await expect.poll(lit(page)).toBe('+A₁₁ +A₂₂ +B₁₁ +B₂₂ +C₁₁ +C₂₂');
  await expect(count(page, 'strassen', 'multiplications')).toHaveText('49');
  await expect(count(page, 'classical', 'multiplications')).toHaveText('64');
  await expectAccessible(page);

  await press(page, 'Two by two');
  await expect(cells(page, 'C')).toHaveText(['19', '22', '43', '50']);
  await press(page, 'M₄');
  await expect.poll(lit(page)).toBe('+A₂₂ -B₁₁ +B₂₁ +C₁₁ +C₂₁');
  await expect(page.getByTestId('block-product').locator('td')).toHaveText(['4', '2', '8']);
  await expect(page.locator('[data-operand=c] td')).toHaveText(['·', '·', '43', '·']);
  await press(page, 'Last step');
  await expect(page.getByTestId('caption')).toContainText('C₂₂ = M₁ − M₂ + M₃ + M₆');
  await expect(page.locator('[data-operand=c] td')).toHaveText(['19', '22', '43', '50']);
});

test('the player walks every call, of a plugin’s algorithm too', async ({ page }) => {
  await open(page, 'matrices', { pace: 'calls' });
  await expect(page.getByTestId('position')).toHaveText('2 / 65');
  await press(page, 'Step forward');
  await expect(page.getByTestId('caption')).toContainText('Inside M₁: M₁ =');
  await expect(page.locator('[data-operand=a] td')).toHaveText(['7', '4', '4', '11']);
  await press(page, 'Laderman’s 23');
  await expect(page.getByRole('group', { name: 'Products' }).getByRole('button')).toHaveCount(23);
  expect(await runCode(page)).toContain('24 calls');
});

test('a grid is edited by keyboard, over any ring, and an error keeps what was typed', async ({ page }) => {
  await open(page, 'matrices', {
    ring: 'integers',
    a: [
      ['1', '2'],
      ['3', '4'],
    ],
    b: [
      ['1', '0'],
      ['0', '1'],
    ],
  });
  await cell(page, 'A', 1, 1).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('1/2');
  await expect(page.getByRole('alert')).toContainText('Row 2, column 1: “1/2” is not in integers');
  await expect(cell(page, 'A', 2, 1)).toHaveAttribute('aria-invalid', 'true');
  const ring = page.getByLabel('Ring', { exact: true });
  await ring.selectOption('primeField(17)');
  await expect(cells(page, 'C')).toHaveText(['1', '2', '9', '4']);
  await page.getByLabel('Prime').fill('100');
  await expect(page.getByRole('alert')).toContainText('prime');
  await page.getByLabel('Prime').fill('101');
  await expect(cells(page, 'C')).toHaveText(['1', '2', '51', '4']);

  await cell(page, 'A', 2, 1).fill('3');
  await ring.selectOption('minPlus');
  await expect(page.getByRole('alert')).toContainText('needs a ring with subtraction');
  await page.getByLabel('Algorithm').selectOption('classical');
  await expect(cells(page, 'C')).toHaveText(['2', '1', '4', '3']);
  await page.getByLabel('Columns of A').selectOption('1');
  await expect(page.getByRole('alert')).toContainText('B needs a row for each column of A: 1, not 2');
  await press(page, 'Give B 1 row');
  await expect(cells(page, 'C')).toHaveText(['2', '1', '4', '3']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a system is solved exactly, and a singular one has a null space', async ({ page }) => {
  await open(page, 'matrices', { view: 'solve' });
  await expect(cells(page, 'x')).toHaveText(['1', '2', '-1', '1']);
  await press(page, 'Hilbert, exactly');
  await expect(stat(page, 'Determinant')).toHaveText('1/186313420339200000');
  await expect(cells(page, 'A⁻¹').last()).toHaveText('698544');
  const [saved] = await Promise.all([page.waitForEvent('download'), press(page, 'Save A⁻¹ as CSV')]);
  expect(readFileSync(await saved.path(), 'utf8')).toMatch(/^36,-630,3360,-7560,7560,-2772\r\n/);
  await press(page, 'Singular');
  await expect(stat(page, 'Rank')).toHaveText('2');
  await expect(cells(page, 'Null space')).toHaveText(['1', '-2', '1']);
  await expect(page.getByText('A cannot be inverted here')).toBeVisible();
  await expectAccessible(page);
});

test('a pasted table keeps every digit', async ({ page }) => {
  await open(page, 'matrices', { view: 'solve' });
  await cell(page, 'A', 1, 1).evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '18446744073709551617\t1/3\n3\t1');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(stat(page, 'Determinant')).toHaveText('18446744073709551616');
  await expect(cells(page, 'A⁻¹').nth(3)).toHaveText('≈1.0000');
  await page.getByLabel('Table for A').fill('1,2,3\n4,,6');
  await expect(page.getByRole('alert')).toContainText('Row 2, column 2: the cell is empty');
  await page.getByLabel('column 2', { exact: true }).uncheck();
  await expect(stat(page, 'Determinant')).toHaveText('-6');
});

test('a large Matrix Market file is solved exactly, and a link to it asks for the file', async ({ page }) => {
  const entries = Array.from({ length: 20 }, (_, i) => `${i + 1} ${i + 1} 0.1`);
  await open(page, 'matrices', { view: 'solve' });
  await press(page, 'Load A');
  await upload(
    page,
    'File for A',
    'tenths.mtx',
    `%%MatrixMarket matrix coordinate real general\n20 20 20\n${entries.join('\n')}`,
  );
  await expect(stat(page, 'Determinant')).toHaveText(`1/${10n ** 20n}`);
  await press(page, 'Give b 20 rows');
  await expect(cells(page, 'x').first()).toHaveText('90');

  await page.getByRole('radio', { name: 'Multiply' }).check();
  await press(page, 'Square A');
  await expect(cells(page, 'C').first()).toHaveText('1/100');
  await expect.poll(lit(page)).toContain('+A₁₁ +A₂₂');
  await page.getByRole('radio', { name: 'Eigenvalues' }).check();
  await expect(page.getByTestId('eigenvalue')).toHaveText(Array(20).fill('0.1'));
  expect(await runCode(page, 'Save A.json')).toContain('Matrix 20×20');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('tenths.mtx, 20 × 20');
});

test('each factorisation multiplies back, or says why there is none', async ({ page }) => {
  await open(page, 'matrices', {
    view: 'factor',
    a: [
      ['4', '2'],
      ['2', '10'],
    ],
  });
  await expect(cells(page, 'L')).toHaveText(['1', '0', '1/2', '1']);
  await expect(stat(page, 'Error, multiplied back')).toHaveText('none');
  await page.getByRole('radio', { name: 'Cholesky' }).check();
  await expect(cells(page, 'L')).toHaveText(['2', '0', '1', '3']);
  await cell(page, 'A', 2, 2).fill('-8');
  await expect(page.getByText(/Cholesky is not possible here.*positive definite/)).toBeVisible();
  await press(page, 'Orthogonal columns');
  await expect(cells(page, 'R')).toHaveText(['14', '21', '-14', '0', '175', '-70', '0', '0', '35']);
  await press(page, 'Nearly of low rank');
  await expect(stat(page, 'Condition number')).toHaveText('14,951,059');
  await expectAccessible(page);
  await page.getByLabel('Ring', { exact: true }).selectOption('primeField(17)');
  await expect(page.getByText('SVD is not possible here')).toBeVisible();
});

test('eigenvalues are real or complex, beside the exact polynomial', async ({ page }) => {
  await open(page, 'matrices', { view: 'eigen' });
  await expect(page.getByTestId('characteristic')).toHaveText('x⁴ − 18x³ + 109x² − 252x + 178');
  await expect(page.getByTestId('caption')).toContainText('Merge the halves into 4 eigenvalues');
  await expectAccessible(page);
  await press(page, 'A stretch');
  await expect(page.getByTestId('eigenvalue')).toHaveText(['1', '2.5']);
  await expect(page.getByRole('img', { name: 'The unit circle and its image' })).toBeVisible();
  await press(page, 'A quarter turn');
  await expect(page.getByTestId('eigenvalue')).toHaveText(['-i', 'i']);
});

test('a line is fitted to typed and to loaded points', async ({ page }) => {
  await open(page, 'matrices', { view: 'fit' });
  await page.getByLabel('Points', { exact: true }).fill('0 1\n1 2\n2 6');
  await expect(page.getByTestId('formula')).toHaveText('y = 2.5x + 0.5');
  await page.getByLabel('Exact fractions').check();
  await expect(page.getByTestId('formula')).toHaveText('y = (5/2)x + 1/2');
  await page.getByLabel('Degree').fill('2');
  await expect(page.getByTestId('formula')).toHaveText('y = (3/2)x² − (1/2)x + 1');
  await expectAccessible(page);

  const rows = Array.from({ length: 1500 }, (_, i) => `p${i};${3 * i},5;${i}`);
  await upload(page, 'Load points', 'points.csv', `name;y;x\n${rows.join('\n')}`);
  await settled(page);
  await expect(page.getByTestId('formula')).toHaveText('y = 3x + 1/2');
  await expect(stat(page, 'Points')).toHaveText('1,500');
});
