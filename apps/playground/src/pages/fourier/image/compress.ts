import { dctn, idctn } from '@divconq/fft';
import type { Picture, Shading } from '../bitmap.js';
import type { State } from '../state.js';
import { generate } from './pictures.js';

/** A coefficient below this is a zero with rounding errors, which costs nothing to store. */
const NEGLIGIBLE = 1e-6;
const ERROR_GAIN = 6;

export interface Compression {
  readonly original: Picture;
  readonly rebuilt: Picture;
  readonly coefficients: Shading;
  readonly errors: Shading;
  /** Rows of blocks, rows in a block, columns of blocks, columns in a block, colours. */
  readonly shape: number[];
  readonly kept: number;
  /** The peak signal-to-noise ratio, in decibels. */
  readonly psnr: number;
}

let drawn: { name: string; picture: Picture } | undefined;

/** The last one is kept, since drawing it takes longer than compressing it. */
function builtIn(name: Parameters<typeof generate>[0]): Picture {
  if (drawn?.name !== name) drawn = { name, picture: generate(name) };
  return drawn.picture;
}

export function compress(input: Pick<State, 'picture' | 'block' | 'keepPercent'> & { loaded?: Picture }): Compression {
  const { picture, loaded, block, keepPercent } = input;
  const original = picture === 'file' ? (loaded ?? builtIn('lighthouse')) : builtIn(picture);
  const { width, height, rgb } = original;
  const [down, across] = block === 'whole' ? [height, width] : [+block, +block];
  const shape = [height / down, down, width / across, across, 3];
  // The transform along the three colours parts brightness from hue, which needs far fewer coefficients.
  const options = { axes: [1, 3, 4], norm: 'ortho' as const };

  const all = dctn(new Float64Array(rgb), shape, options);
  const wanted = Math.ceil((all.length * keepPercent) / 100);
  const least = Math.max(NEGLIGIBLE, all.map(Math.abs).sort().at(-wanted)!);
  const few = all.map((c) => (Math.abs(c) >= least ? c : 0));
  const rebuilt = new Uint8ClampedArray(idctn(few, shape, options));

  const squaredError = rgb.reduce((sum, value, i) => sum + (value - rebuilt[i]) ** 2, 0);
  const shading = (level: (i: number) => number): Shading => ({
    width,
    height,
    levels: new Uint8ClampedArray(width * height).map((_, i) =>
      Math.max(level(3 * i), level(3 * i + 1), level(3 * i + 2)),
    ),
  });
  return {
    original,
    rebuilt: { width, height, rgb: rebuilt },
    coefficients: shading((i) => (few[i] === 0 ? 0 : 255)),
    errors: shading((i) => ERROR_GAIN * Math.abs(rgb[i] - rebuilt[i])),
    shape,
    kept: few.reduce((count, c) => (c === 0 ? count : count + 1), 0),
    psnr: 10 * Math.log10((255 ** 2 * rgb.length) / squaredError),
  };
}
