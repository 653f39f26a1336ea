import { hann, nextFastLength, rfft } from '@divconq/fft';
import { median } from '@divconq/select';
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
/** Hiss is judged by the median bin of the telephone band. Few of its bins pass this many times that median. */
const HISS_CEILING = 4;
const TELEPHONE_HZ = 3400;
/** A tone's loudest bin must pass the hiss this many times over. */
const LEAST_PROMINENCE = 3;

export interface Press {
  readonly key: string;
  /** In seconds. */
  readonly from: number;
  to: number;
}

/** The touch-tone keys in a sound: stretches where nearly all the power above the hiss is in one row's tone and one column's. */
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
  const hiss = HISS_CEILING * median(power.subarray(0, TELEPHONE_HZ / binHz));
  const aboveHiss = (bins: Float64Array): number => bins.reduce((total, bin) => total + Math.max(0, bin - hiss), 0);
  const [low, high] = [aboveHiss(row.lobe), aboveHiss(column.lobe)];
  const clear = Math.min(row.peak, column.peak) >= LEAST_PROMINENCE * hiss;
  const balanced = Math.max(low, high) <= MOST_IMBALANCE * Math.min(low, high);
  const alone = low + high >= LEAST_SHARE * aboveHiss(power);
  return clear && balanced && alone ? KEYPAD[row.index][column.index] : undefined;
}

/** Which tone of the group the loudest bin in its range is, if any, with the power of that bin and of those around it. */
function loudestOf(
  group: number[],
  power: Float64Array,
  binHz: number,
): { index: number; peak: number; lobe: Float64Array } | undefined {
  const lobe = Math.round(LOBE_HZ / binHz);
  let peak = Math.round(group[0] / binHz) - lobe;
  for (let k = peak; k <= group.at(-1)! / binHz + lobe; k++) if (power[k] > power[peak]) peak = k;
  const index = group.findIndex((hz) => Math.abs(peak * binHz - hz) <= PITCH_TOLERANCE * hz);
  if (index < 0 || power[peak] < LEAST_AMPLITUDE ** 2) return undefined;
  return { index, peak: power[peak], lobe: power.subarray(peak - lobe, peak + lobe + 1) };
}
