import type { Page } from '@playwright/test';
import { touchTones, wavBytes } from '../test/wav-bytes.js';
import { expect, expectAccessible, open, runCode, stat, test } from './support.js';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const keysRead = (page: Page) => stat(page, 'Keys read from the sound');
const load = (page: Page, label: string, name: string, buffer: Buffer) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: 'application/octet-stream', buffer });

test('tones are mixed, found again, filtered and heard', async ({ page }) => {
  await page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function () {
      document.body.dataset.heard = Math.max(...this.buffer!.getChannelData(0)).toFixed(2);
      this.loop = true;
      start.call(this);
    };
  });
  await open(page, 'fourier');
  await expect(stat(page, 'Peaks')).toHaveText('220, 330, 1200 Hz');
  await expectAccessible(page);
  await button(page, 'Add a tone').click();
  await page.getByLabel('Tone 4, Hz').fill('7500');
  await button(page, 'Remove tone 2').click();
  await expect(stat(page, 'Peaks')).toHaveText('220, 500, 1200 Hz');

  await page.getByLabel('Filter', { exact: true }).selectOption('high-pass');
  await expect(stat(page, 'Peaks')).toHaveText('1200 Hz');
  await button(page, 'Hear it filtered').click();
  await expect(page.locator('body')).toHaveAttribute('data-heard', '0.15');
  await button(page, 'Stop').click();

  await page.getByLabel('Filter', { exact: true }).selectOption('band-pass');
  await expect(stat(page, 'Loudest')).toHaveText('500 Hz');
  expect(await runCode(page)).toContain('500 Hz');
});

test('keys are read back from their sound, until a filter takes a tone away', async ({ page }) => {
  await open(page, 'fourier', { source: 'keys', keys: '(555) 01' });
  for (const key of '#D') await button(page, key).click();
  await expect(keysRead(page)).toHaveText('55501#D');
  expect(await runCode(page)).toContain('55501#D');
  await expectAccessible(page);
  await page.getByLabel('Filter', { exact: true }).selectOption('low-pass');
  await expect(keysRead(page)).toHaveText('none');

  await page.getByLabel('Keys pressed').fill('12x');
  await expect(page.getByLabel('Keys pressed')).toHaveAccessibleDescription(/There is no key “X”/);
  await expect(page.getByLabel('Keys pressed')).toHaveValue('12x');
});

/** One block of verbatim 16-bit samples at 8 kHz, for a decoder that is not the page's own. */
function flacBytes(samples: number[]) {
  const crc = (bytes: Buffer, width: number, polynomial: number) =>
    bytes.reduce((sum, byte) => {
      sum ^= byte << (width - 8);
      for (let bit = 0; bit < 8; bit++) sum = ((sum << 1) ^ (sum >> (width - 1) ? polynomial : 0)) % 2 ** width;
      return sum;
    }, 0);
  const hex = (value: number, digits = 4) => (value & 0xffff).toString(16).padStart(digits, '0');
  const n = samples.length;
  let frame = `fff8740800${hex(n - 1)}`;
  frame += `${hex(crc(Buffer.from(frame, 'hex'), 8, 0x07), 2)}02${samples.map((x) => hex(Math.round(x * 32767))).join('')}`;
  frame += hex(crc(Buffer.from(frame, 'hex'), 16, 0x8005));
  return Buffer.from(
    `664c614380000022${hex(n)}${hex(n)}${'0'.repeat(12)}01f400f0${hex(n, 8)}${'0'.repeat(32)}${frame}`,
    'hex',
  );
}

test('a recording is read at its own rate or by the browser, and a bad file is explained', async ({ page }) => {
  await open(page, 'fourier', { source: 'recording' });
  const field = page.getByLabel('Sound file');
  const stereo = wavBytes([touchTones('42*', 11_025), touchTones('B07', 11_025)], {
    rate: 11_025,
    bits: 24,
    bigEndian: true,
  });
  await load(page, 'Sound file', 'call.wav', stereo);
  await expect(stat(page, 'Sample rate')).toHaveText('11,025 Hz');
  await page.getByLabel('Channel', { exact: true }).selectOption('Channel 2');
  await expect(keysRead(page)).toHaveText('B07');
  expect(await runCode(page, 'Save the samples')).toContain('B07');

  await load(page, 'Sound file', 'half.wav', stereo.subarray(0, 644));
  await expect(field).toHaveAccessibleDescription(/half.wav: The file is cut short: it holds 100 of/);
  await load(page, 'Sound file', 'notes.wav', Buffer.from('Not a sound at all.'));
  await expect(field).toHaveAccessibleDescription(/notes.wav is neither plain WAV nor/);
  await expect(keysRead(page)).toHaveText('B07');

  await load(page, 'Sound file', 'call.flac', flacBytes(touchTones('911', 8000)));
  await expect(keysRead(page)).toHaveText('911');
  await expect(page.getByText('resampled by the browser')).toBeVisible();
});

test('the player follows the bit reversal and each butterfly', async ({ page }) => {
  await open(page, 'fourier', { view: 'butterflies', sequence: '1, 2, 3, 4' });
  const [caption, scrubber] = [page.getByTestId('caption'), page.getByLabel('Position')];
  await expect(stat(page, 'X')).toHaveText('10, −2−2i, −2, −2+2i');
  await expectAccessible(page);
  await scrubber.fill('2');
  await expect(caption).toContainText(
    'place 1 is 01 in binary. Backwards that is 10, so it takes input 2, which is 3.',
  );
  await scrubber.fill('8');
  await expect(caption).toContainText('a = −2 and b = −2, and one product gives two results: a + ω¹b = −2−2i');
  await page.locator('.butterflies').getByText('6', { exact: true }).last().click();
  await expect(caption).toContainText('a = 2 and b = 4');

  await page.getByLabel('Algorithm').selectOption('decimation-in-time');
  await expect(page.getByRole('img', { name: '7 calls' })).toBeVisible();
  await button(page, 'Modulo 17').click();
  await expect(stat(page, 'X')).toHaveText(/^14, (\d+, ){3}14, /);
  expect(await runCode(page)).toContain('permutation');

  await page.getByLabel('Values', { exact: true }).fill('1 2 3');
  await expect(page.getByRole('alert')).toHaveText('Give 2, 4, 8, 16 or 32 values; this is 3.');
  await page.getByLabel('Values', { exact: true }).fill('1 '.repeat(32));
  await expect(page.getByLabel('Ring', { exact: true })).toHaveAccessibleDescription(/no root of unity of order 32/);
});

test('a picture is compressed, and so is a file', async ({ page }) => {
  await open(page, 'fourier', { view: 'image' });
  const quality = stat(page, 'Peak signal to noise');
  await expect(stat(page, 'Coefficients kept')).toHaveText(/^5,(899|9\d\d) of 294,912$/);
  expect((await runCode(page, 'Save the pixels')).trim()).toBe(await quality.textContent());
  await expectAccessible(page);
  await page.getByLabel('Coefficients to keep').press('End');
  await expect(quality).toHaveText('exact');

  const png = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 70, height: 40 });
    Object.assign(canvas.getContext('2d')!, { fillStyle: 'gray' }).fillRect(0, 0, 70, 40);
    return canvas.toDataURL().split(',')[1];
  });
  await load(page, 'Image file', 'grey.png', Buffer.from(png, 'base64'));
  // A flat grey block is its average alone.
  await expect(stat(page, 'Coefficients kept')).toHaveText('32 of 6,144');
  await page.getByLabel('Whole', { exact: true }).check();
  await expect(stat(page, 'Coefficients kept')).toHaveText('1 of 6,144');

  await load(page, 'Image file', 'notes.png', Buffer.from('Not a picture.'));
  await expect(page.getByLabel('Image file')).toHaveAccessibleDescription(/notes.png is damaged, or not/);
});
