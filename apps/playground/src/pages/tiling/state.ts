import * as v from 'valibot';

export const MAX_SIDE = 128;

const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const schema = v.object({
  rows: v.optional(whole(1, MAX_SIDE), 16),
  cols: v.optional(whole(1, MAX_SIDE), 16),
  hasHole: v.optional(v.boolean(), true),
  holeRow: v.optional(whole(0, MAX_SIDE - 1), 3),
  holeCol: v.optional(whole(0, MAX_SIDE - 1), 9),
  algorithm: v.optional(v.string(), 'auto'),
  pace: v.optional(v.picklist(['levels', 'calls']), 'levels'),
});

export type State = v.InferOutput<typeof schema>;

const board = (rows: number, cols: number, hole?: [number, number]): Partial<State> => ({
  rows,
  cols,
  hasHole: hole !== undefined,
  holeRow: hole?.[0] ?? 0,
  holeCol: hole?.[1] ?? 0,
  algorithm: 'auto',
});

export const PRESETS = {
  Chessboard: board(8, 8, [2, 5]),
  '64 × 64': board(64, 64, [20, 41]),
  '13 × 22': board(13, 22, [6, 4]),
  '5 × 9, no hole': board(5, 9),
  'Impossible 5 × 5': board(5, 5, [1, 2]),
};
