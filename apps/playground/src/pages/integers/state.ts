import * as v from 'valibot';

export const MAX_OPERAND_LENGTH = 20_000;
export const MAX_CUTOFF = 65_536;
export const MAX_DECIMALS = 5_000_000;
export const MAX_FACTORIAL = 1_000_000;

const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const operand = v.pipe(v.string(), v.maxLength(MAX_OPERAND_LENGTH));

export const schema = v.object({
  view: v.optional(v.picklist(['multiply', 'pi', 'factorial']), 'multiply'),
  a: v.optional(operand, '31415926'),
  b: v.optional(operand, '27182818'),
  /** How the operands are typed, and every number is shown. */
  notation: v.optional(v.picklist(['decimal', 'binary']), 'decimal'),
  algorithm: v.optional(v.pipe(v.string(), v.maxLength(200)), 'karatsuba'),
  /** In bits. */
  cutoff: v.optional(whole(1, MAX_CUTOFF), 8),
  decimals: v.optional(whole(1, MAX_DECIMALS), 1000),
  factorialOf: v.optional(whole(0, MAX_FACTORIAL), 1000),
});

export type State = v.InferOutput<typeof schema>;

export const RADIX = { decimal: 10, binary: 2 } as const;

const product = (
  a: bigint,
  b: bigint,
  algorithm: string,
  cutoff: number,
  notation: State['notation'] = 'decimal',
): Partial<State> => ({
  a: a.toString(RADIX[notation]),
  b: b.toString(RADIX[notation]),
  notation,
  algorithm,
  cutoff,
});

export const PRESETS: Record<State['view'], Record<string, Partial<State>>> = {
  multiply: {
    'Three products for four': product(31415926n, 27182818n, 'karatsuba', 8),
    'Dividing alone': product(31415926n, 27182818n, 'four-way', 8),
    'Long multiplication': product(1980n, 2315n, 'schoolbook', 4),
    'Bit by bit': product(0b10011011n, 0b10111010n, 'karatsuba', 2, 'binary'),
    'Toom’s five products': product(123456789012345678n, 987654321098765432n, 'toom3', 12),
    'Factors of 2⁶⁷ − 1': product(193707721n, 761838257287n, 'karatsuba', 10),
    'A thousand digits': product(3n ** 2095n, 7n ** 1183n, 'schonhage-strassen', 128),
  },
  pi: {
    'A thousand': { decimals: 1000 },
    'A hundred thousand': { decimals: 100_000 },
    'A million': { decimals: 1_000_000 },
  },
  factorial: {
    'Orders of a deck of cards': { factorialOf: 52 },
    '1000!': { factorialOf: 1000 },
    'A million digits': { factorialOf: 205_022 },
  },
};
