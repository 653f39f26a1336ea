import { expect, expectAccessible, open, runCode, stat, test } from './support.js';

const SQUARE_AND_CENTRE = [0, 0, 60, 0, 60, 60, 0, 60, 30, 30];
const picture = (page) => page.getByRole('img', { name: 'The points' });
const pixels = (page) =>
  picture(page).evaluate((canvas) =>
    canvas
      .getContext('2d')
      .getImageData(0, 0, canvas.width, canvas.height)
      .data.reduce((hash, byte) => Math.imul(hash, 31) + byte, 0),
  );

test('each view steps through its merge', async ({ page }) => {
  await open(page, 'geometry');
  await expect(page.getByTestId('caption')).toContainText('seam');
  await expectAccessible(page);
  for (const [view, merge] of [
    ['Closest pair', 'within δ'],
    ['Convex hull', 'upper tangent'],
  ]) {
    await page.getByRole('radio', { name: view }).check();
    await expect(page.getByTestId('caption')).toContainText(merge);
    await page.getByRole('button', { name: 'First step' }).click();
    await expect(page.getByTestId('caption')).toHaveText('Divide these 36 points at the median x.');
  }
  const corners = await stat(page, 'Corners').textContent();
  await page.getByLabel('Algorithm').selectOption('chan');
  await expect(page.getByTestId('caption')).not.toContainText('Divide these 36 points at');
  await expect(stat(page, 'Corners')).toHaveText(corners!);
  expect(await runCode(page)).toContain(`${corners} corners`);
});

test('points are dragged, removed and added, under the overlays', async ({ page }) => {
  await open(page, 'geometry', {
    view: 'hull',
    points: SQUARE_AND_CENTRE,
    voronoi: true,
    spanningTree: true,
    farthestPair: true,
  });
  await expect(stat(page, 'Tree length')).toHaveText('169.71');
  await expect(stat(page, 'Farthest distance')).toHaveText('84.853');
  const { x, y, width, height } = (await picture(page).boundingBox())!;
  const outside = [x + 30, y + height / 2] as const;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(...outside, { steps: 3 });
  await page.mouse.up();
  await expect(stat(page, 'Corners')).toHaveText('5');
  await page.mouse.click(...outside);
  await expect(stat(page, 'Points')).toHaveText('4');
  await picture(page).click();
  await expect(stat(page, 'Tree length')).toHaveText('169.71');
});

test('GeoJSON loads, and a bad row is named while the text stays', async ({ page }) => {
  await open(page, 'geometry', { view: 'closest' });
  const buffer = Buffer.from(
    JSON.stringify({
      type: 'MultiPoint',
      coordinates: [
        [0, 0],
        [9, 9],
        [3, 4],
      ],
    }),
  );
  await page.getByLabel('Load points').setInputFiles({ name: 'places.geojson', mimeType: 'application/json', buffer });
  await expect(stat(page, 'Distance')).toHaveText('5');
  await page.getByLabel('Or paste a table').fill('lat\tlon\n1\t2\n3\tfour\n5\t6');
  await expect(page.getByLabel('Or paste a table')).toHaveAccessibleDescription('Row 3, lon: “four” is not a number.');
  await expect(stat(page, 'Points')).toHaveText('3');
});

test('a file dropped on the picture loads, and the page says when the link cannot hold it', async ({ page }) => {
  await open(page, 'geometry', { view: 'hull' });
  const dataTransfer = await page.evaluateHandle(() => {
    const parabola = Array.from({ length: 1001 }, (_, x) => `${x} ${x * x}`).join('\n');
    const transfer = new DataTransfer();
    transfer.items.add(new File([parabola], 'parabola.txt'));
    return transfer;
  });
  await picture(page).dispatchEvent('drop', { dataTransfer });
  await expect(stat(page, 'Corners')).toHaveText('1,001');
  await expect(page.getByText('so these are not in it')).toBeVisible();
  expect(await runCode(page, 'Save the points')).toContain('1001 corners');
});

test('100,000 points are triangulated, zoomed and panned, and are sharp again at rest', async ({ page }) => {
  await open(page, 'geometry', { count: 100_000 });
  await expect(stat(page, 'Triangles')).toHaveText(/^199,9\d\d$/);
  const whole = await pixels(page);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(() => pixels(page)).not.toBe(whole);
  await page.getByRole('button', { name: 'Fit' }).click();
  await expect.poll(() => pixels(page)).toBe(whole);
  await picture(page).press('ArrowLeft');
  await expect.poll(() => pixels(page)).not.toBe(whole);
});
