import * as v from 'valibot';

export const MAX_POINTS = 21;
/** The plane runs from −WIDTH to WIDTH, and from −HEIGHT to HEIGHT. */
export const PLANE = { width: 6, height: 4 };
export const MAX_TERMS = 4096;
export const MAX_OPERAND_LENGTH = 40_000;

const within = (limit: number): v.GenericSchema<number> => v.pipe(v.number(), v.minValue(-limit), v.maxValue(limit));
const point = v.strictTuple([within(PLANE.width), within(PLANE.height)]);
const name = v.pipe(v.string(), v.maxLength(200));
const operand = v.pipe(v.string(), v.maxLength(MAX_OPERAND_LENGTH));

export const schema = v.object({
  view: v.optional(v.picklist(['interpolate', 'roots', 'multiply']), 'interpolate'),
  points: v.optional(v.pipe(v.array(point), v.minLength(1), v.maxLength(MAX_POINTS)), [
    [-4, -2],
    [-2, 2],
    [0, 1],
    [2, -1],
    [4, 2],
  ]),
  exact: v.optional(v.boolean(), false),
  /** Whether each point's term of Lagrange's formula is drawn. */
  shares: v.optional(v.boolean(), false),
  a: v.optional(operand, '4x^3 + 3x^2 + 2x + 1'),
  b: v.optional(operand, 'x^3 + 5x^2 + 2'),
  /** Where the roots of unity are: `complex`, or `primeField(p)`. */
  field: v.optional(name, 'complex'),
  /** Whether the player steps through the stages of the product, or through every call of its transforms. */
  pace: v.optional(v.picklist(['stages', 'calls']), 'stages'),
  ring: v.optional(name, 'integers'),
  algorithm: v.optional(name, 'karatsuba'),
  cutoff: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_TERMS)), 1),
});

export type State = v.InferOutput<typeof schema>;
export type Point = State['points'][number];
