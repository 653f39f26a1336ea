import { hann, nextFastLength, rfft } from '@divconq/fft';
import { COLUMN_HZ, KEYPAD, ROW_HZ } from './signals.js';

/** In seconds. A frame is long enough to tell the rows apart, and is padded so that its bins are 15 Hz apart. */
const [FRAME, PADDED, HOP] = [0.025, 0.064, 0.006];
const SHORTEST_PRESS = 0.025;
/** A break shorter than this is a fault on the line, not a second press. */
const SHORTEST_PAUSE = 0.015;
const PITCH_TOLERANCE = 0.03;
/** Nearly all of a tone's power lies this near to it under the frame's window. */
const LOBE_HZ = 60;
const LEAST_SHARE = 0.7;
/** Neither tone may have more than this many times the other's power. */
const MOST_IMBALANCE = 16;
const LEAST_AMPLITUDE = 0.002;

export interface Press {
  readonly key: string;
  /** In seconds. */
  readonly from: number;
  to: number;
}

/** The touch-tone keys in a sound: stretches where nearly all the power is in one row's tone and one column's. */
export function readKeys(samples: ArrayLike<number>, rate: number): Press[] {
  const [length, hop] = [Math.round(FRAME * rate), Math.round(HOP * rate)];
  if (rate < 4000 || samples.length < length) return [];
  const window = hann(length, { periodic: true });
  const frame = new Float64Array(nextFastLength(Math.ceil(PADDED * rate)));
  const out = rfft(frame);
  const power = new Float64Array(out.re.length);

  const presses: Press[] = [];
  for (let start = 0; start + length <= samples.length; start += hop) {
    // Scaled so that a sine reads its own amplitude.
    for (let i = 0; i < length; i++) frame[i] = (samples[start + i] * window[i] * 4) / length;
    rfft(frame, { out });
    for (let k = 0; k < power.length; k++) power[k] = out.re[k] ** 2 + out.im[k] ** 2;
    const key = keyIn(power, rate / frame.length);
    if (!key) continue;
    const [middle, last] = [(start + length / 2) / rate, presses.at(-1)];
    const [from, to] = [middle - HOP / 2, middle + HOP / 2];
    if (last?.key === key && from - last.to < SHORTEST_PAUSE) last.to = to;
    else presses.push({ key, from, to });
  }
  return presses.filter(({ from, to }) => to - from >= SHORTEST_PRESS);
}

function keyIn(power: Float64Array, binHz: number): string | undefined {
  const [row, column] = [ROW_HZ, COLUMN_HZ].map((group) => loudestOf(group, power, binHz));
  if (!row || !column) return undefined;
  const balanced = Math.max(row.power, column.power) <= MOST_IMBALANCE * Math.min(row.power, column.power);
  const alone = row.power + column.power >= LEAST_SHARE * sum(power);
  return balanced && alone ? KEYPAD[row.index][column.index] : undefined;
}

/** Which tone of the group the loudest bin in its range is, if any, and the power around that bin. */
function loudestOf(group: number[], power: Float64Array, binHz: number): { index: number; power: number } | undefined {
  const lobe = Math.round(LOBE_HZ / binHz);
  let peak = Math.round(group[0] / binHz) - lobe;
  for (let k = peak; k <= group.at(-1)! / binHz + lobe; k++) if (power[k] > power[peak]) peak = k;
  const index = group.findIndex((hz) => Math.abs(peak * binHz - hz) <= PITCH_TOLERANCE * hz);
  if (index < 0 || power[peak] < LEAST_AMPLITUDE ** 2) return undefined;
  return { index, power: sum(power.subarray(peak - lobe, peak + lobe + 1)) };
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);
