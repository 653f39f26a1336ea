import * as v from 'valibot';

export const MAX_CUTOFF = 1_000_000;
export const SECONDS = { min: 0.01, max: 10 };

const name = v.pipe(v.string(), v.maxLength(500));
const whole = (max: number): v.GenericSchema<number> => v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(max));

export const schema = v.object({
  operation: v.optional(name, 'convolution'),
  ring: v.optional(name, 'primeField(998244353)'),
  /** `null` for all that the operation has. */
  algorithms: v.optional(v.nullable(v.pipe(v.array(name), v.maxLength(64))), ['schoolbook', 'karatsuba', 'fft']),
  measure: v.optional(v.picklist(['time', 'count']), 'count'),
  largestSize: v.optional(whole(2 ** 24), 1024),
  /** `null` for each algorithm's own. */
  cutoff: v.optional(v.nullable(whole(MAX_CUTOFF)), null),
  /** An algorithm drops out once one run takes longer than this. */
  seconds: v.optional(v.pipe(v.number(), v.minValue(SECONDS.min), v.maxValue(SECONDS.max)), 0.25),
});

export type State = v.InferOutput<typeof schema>;

const race = (
  operation: string,
  measure: State['measure'],
  largestSize: number,
  algorithms: string[],
  more?: Partial<State>,
): Partial<State> => ({
  operation,
  measure,
  largestSize,
  algorithms,
  cutoff: null,
  ...more,
});

export const PRESETS = {
  'Three ways to convolve': race('convolution', 'count', 1024, ['schoolbook', 'karatsuba', 'fft'], {
    ring: 'primeField(998244353)',
  }),
  'When Strassen pays': race('matrixProduct', 'count', 128, ['classical', 'strassen', 'winograd'], {
    ring: 'float64',
    cutoff: 8,
  }),
  'The integer ladder': race('integerProduct', 'time', 2 ** 20, ['schoolbook', 'karatsuba', 'toom3', 'fft']),
  'DFT against FFT': race('rootsEvaluation', 'time', 4096, ['auto', 'dft', 'iterative'], { ring: 'complex' }),
  'Comparisons to select': race('selection', 'count', 2 ** 16, ['quickselect', 'median-of-medians', 'floyd-rivest']),
  'Closest pair': race('closestPairSearch', 'time', 2 ** 14, ['divide-and-conquer', 'rabin', 'brute-force']),
};
