import type { Picture } from '../bitmap.js';
import type { State } from '../state.js';

const [WIDTH, HEIGHT] = [384, 256];
const HORIZON = 0.64;

type Color = readonly [red: number, green: number, blue: number];
/** The colour at a point, where y runs down from 0 to 1, and x across from 0 to 1.5. */
type Scene = (x: number, y: number) => Color;

function blend(from: Color, to: Color, amount: number): Color {
  const part = (i: number): number => from[i] + (to[i] - from[i]) * Math.max(0, Math.min(1, amount));
  return [part(0), part(1), part(2)];
}

const sky: Scene = (x, y) => {
  const fromSun = Math.hypot(x - 0.45, y - 0.42);
  if (y > 0.6 - 0.05 * Math.sin(5 * x + 0.4) * Math.cos(2.3 * x) - 0.012 * Math.sin(23 * x)) return [84, 66, 112];
  if (fromSun < 0.085) return [255, 244, 204];
  return blend(blend([38, 62, 128], [250, 160, 104], y / 0.6), [255, 214, 140], 0.8 * Math.exp(-5 * fromSun));
};

const sea: Scene = (x, y) => {
  const depth = y - HORIZON;
  const ripple = Math.sin(16 / (depth + 0.2) + 2 * Math.sin(19 * x + 40 * y));
  const glitter = Math.exp(-(((x - 0.45) / (0.06 + 0.3 * depth)) ** 2)) * (0.5 + 0.45 * ripple);
  return blend(blend([70, 98, 146], [14, 40, 78], 2.6 * depth + 0.07 * ripple), [255, 206, 140], glitter);
};

/** Smooth skies, sharp edges and fine ripples, which compress very differently. */
const lighthouse: Scene = (x, y) => {
  const offCentre = Math.abs(x - 1.14);
  if (y > 0.76 + 1.5 * (x - 1.2) ** 2 + 0.012 * Math.sin(47 * x))
    return blend([58, 52, 58], [20, 22, 30], 4 * (y - 0.76));
  if (y > 0.29 && y < 0.8 && offCentre < 0.02 + 0.07 * y) {
    return blend(Math.floor(y * 10.4) % 2 ? [246, 238, 226] : [204, 58, 44], [50, 36, 64], 5 * (x - 1.11));
  }
  if (y > 0.2 && y < 0.27 && offCentre < 0.028) return [255, 232, 130];
  if ((y >= 0.27 && y <= 0.29 && offCentre < 0.058) || (y <= 0.2 && offCentre < 0.8 * (y - 0.145))) return [30, 28, 40];
  return y < HORIZON ? sky(x, y) : sea(x, y);
};

const SCENES: Record<Exclude<State['picture'], 'file'>, Scene> = {
  lighthouse,
  rings: (x, y) => blend([16, 42, 84], [255, 226, 160], 0.5 + 0.5 * Math.cos(260 * ((x - 0.75) ** 2 + (y - 0.5) ** 2))),
  chessboard: (x, y) =>
    (Math.floor(6 * x + 1.5 * y) + Math.floor(6 * y - 1.5 * x)) % 2 ? [40, 44, 56] : [240, 232, 214],
};

/** Four samples to a pixel, for smooth edges. */
export function generate(name: keyof typeof SCENES): Picture {
  const sums = new Float32Array(3 * WIDTH * HEIGHT);
  for (let row = 0; row < 2 * HEIGHT; row++) {
    for (let column = 0; column < 2 * WIDTH; column++) {
      const color = SCENES[name](column / (2 * HEIGHT), row / (2 * HEIGHT));
      for (let i = 0; i < 3; i++) sums[3 * ((row >> 1) * WIDTH + (column >> 1)) + i] += color[i] / 4;
    }
  }
  return { width: WIDTH, height: HEIGHT, rgb: new Uint8ClampedArray(sums) };
}
