import { expect, expectAccessible, open, runCode, stat, test } from './support.js';

const PRODUCT = '4x⁶ + 23x⁵ + 17x⁴ + 19x³ + 11x² + 4x + 2';
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const point = (page, number) => page.getByRole('button', { name: `Point ${number}, at` });
const count = (page, algorithm) => page.locator(`[data-algorithm="${algorithm}"] [data-count="multiplications"]`);

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('the interpolant follows a point that is dragged, added or removed', async ({ page }) => {
  const formula = page.getByTestId('interpolant');
  await open(page, 'polynomials', {
    points: [
      [-1, 1],
      [0, 0],
      [1, 1],
    ],
    exact: true,
  });
  await expect(formula).toHaveText('p(x) = x²');
  await expectAccessible(page);
  const [[left, top], [x, y]] = [await centreOf(point(page, 1)), await centreOf(point(page, 2))];
  const at = (across, up) => [x + across * (x - left), y - up * (y - top)];

  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(...at(0, -1), { steps: 4 });
  await page.mouse.up();
  await expect(formula).toHaveText('p(x) = 2x² − 1');
  await page.mouse.click(...at(2, 1));
  await expect(formula).toHaveText('p(x) = −x³ + 2x² + x − 1');
  await point(page, 2).dblclick();
  await expect(formula).toHaveText('p(x) = 1');
  await page.reload();
  await expect(stat(page, 'Points')).toHaveText('3');
});

test('the keyboard moves a point, over another that is in its way, and removes it', async ({ page }) => {
  const formula = page.getByTestId('interpolant');
  await open(page, 'polynomials', {
    points: [
      [1, 1],
      [0, 0],
    ],
    exact: true,
  });
  await point(page, 2).focus();
  await page.keyboard.press('ArrowUp');
  await expect(formula).toHaveText('p(x) = (9/10)x + 1/10');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(point(page, 2)).toHaveAccessibleName('Point 2, at 2, 0.1');
  await page.getByLabel('x of point 2').fill('1');
  await expect(page.getByRole('alert')).toContainText('Two points have x = 1');
  await point(page, 2).press('Delete');
  await expect(formula).toHaveText('p(x) = 1');
  await expect(point(page, 1)).toBeFocused();
});

test('a product is evaluated, multiplied and interpolated at the complex roots', async ({ page }) => {
  await open(page, 'polynomials', { view: 'roots' });
  await expect(page.getByTestId('product')).toHaveText(PRODUCT);
  await expectAccessible(page);
  await press(page, 'Evaluate A');
  await expect(page.getByTestId('product')).toHaveText('?');
  await expect(page.locator('[data-column="A"] span:visible')).toHaveCount(8);
  await expect(page.locator('[data-column="B"] span:visible')).toHaveCount(0);
  await page.locator('[data-root="2"] circle').click();
  await expect(page.getByTestId('caption')).toContainText('(-2-2i) · (-3-i) = 4+8i');

  await page.getByRole('radio', { name: 'Every call' }).check();
  await press(page, 'Evaluate A');
  await press(page, 'Step forward');
  await expect(page.getByTestId('caption')).toContainText('Split 3x + 1');
  await expect(page.locator('.root.lit')).toHaveCount(4);
});

test('a prime field has its own roots, or says that it lacks them', async ({ page }) => {
  await open(page, 'polynomials', { view: 'roots' });
  await page.getByRole('radio', { name: 'A prime field' }).check();
  await expect(page.getByTestId('product')).toHaveText('4x⁶ + 6x⁵ + 2x³ + 11x² + 4x + 2');
  await expect(page.locator('.residue')).toHaveText(['1', '9', '13', '15', '16', '8', '4', '2']);
  await page.getByLabel('Prime', { exact: true }).fill('5');
  await expect(page.getByRole('alert')).toContainText('needs a divisor from 7 to 64');
  await page.getByLabel('Prime', { exact: true }).fill('29');
  await expect(page.locator('[data-root]')).toHaveCount(7);
  await expect(page.getByTestId('product')).toHaveText(PRODUCT);
});

test('any algorithm multiplies over any ring, with its counts and its tree', async ({ page }) => {
  await open(page, 'polynomials', { view: 'multiply' });
  await expect(page.getByTestId('product')).toHaveText(PRODUCT);
  await expect(count(page, 'karatsuba')).toHaveText('9');
  await expect(count(page, 'schoolbook')).toHaveText('16');
  await expect(page.locator('[data-strip="+ sums"] .cell')).toHaveText(['28', '46', '6']);
  await expectAccessible(page);

  await page.getByLabel('Ring', { exact: true }).selectOption('gaussians');
  await page.getByLabel('A(x)').fill('1, i');
  await page.getByLabel('B(x)').fill('(-i)x + 1');
  await press(page, 'gauss-trick');
  await expect(page.getByTestId('product')).toHaveText('x² + 1');
  expect(await runCode(page)).toContain("[ '1', '0', '1' ]");
  await page.getByLabel('B(x)').fill('x^2 +');
  await expect(page.getByRole('alert')).toContainText('position 5');
  await expect(page.getByLabel('B(x)')).toHaveValue('x^2 +');

  await press(page, 'By roots, modulo 17');
  await expect(page.getByTestId('caption')).toContainText('Three transforms and 8 products');
  await press(page, '256 terms');
  await expect(count(page, 'karatsuba')).toHaveText('15,552');
});

test('an algorithm from the lab joins the menu and the counts', async ({ page }) => {
  await open(page, 'lab');
  await press(page, 'An algorithm: four-way');
  await press(page, 'Run');
  await expect(page.getByText('Every check passed for four-way')).toBeVisible();
  await page.getByRole('link', { name: 'Polynomials' }).click();
  await page.getByRole('radio', { name: 'Any ring and algorithm' }).check();
  await page.getByLabel('Algorithm', { exact: true }).selectOption('four-way');
  await expect(stat(page, 'Calls')).toHaveText('21');
  await expect(count(page, 'four-way')).toHaveText('16');
  await expect(page.getByTestId('product')).toHaveText(PRODUCT);
});
