import { expect, expectAccessible, open, settled, stat, test } from './support.js';

const SQUARE_AND_CENTRE = [0, 0, 60, 0, 60, 60, 0, 60, 30, 30];
const picture = (page) => page.getByRole('img', { name: 'The points' });
const pixels = (page) => picture(page).evaluate((canvas) => canvas.toDataURL());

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
  await expect(page.getByRole('alert')).toHaveText('Row 3, lon: “four” is not a number.');
  await expect(stat(page, 'Points')).toHaveText('3');
});

test('100,000 points are triangulated, zoomed and panned', async ({ page }) => {
  await open(page, 'geometry', { count: 100_000 });
  await expect(stat(page, 'Triangles')).toHaveText(/^199,9\d\d$/);
  await settled(page);
  const seen = new Set([await pixels(page)]);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  seen.add(await pixels(page));
  await picture(page).press('ArrowLeft');
  seen.add(await pixels(page));
  expect(seen.size).toBe(3);
});
