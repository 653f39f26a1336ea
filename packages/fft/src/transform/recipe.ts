// Choosing how to transform a length. Everything here is a pure function.
import { primeFactors } from '@divconq/core/internal';
import { FFT_LARGEST_RADIX, FFT_RADIX_8_FROM, FFT_SIX_STEP_FROM } from '../thresholds.js';

/** How a complex transform of some length is broken down. */
export type FftRecipe =
  /** One Stockham pass over the data for each radix. */
  | { readonly kind: 'passes'; readonly length: number; readonly radices: readonly number[] }
  /** The data as a matrix: transforms of length `first.length`, twiddles, then those of length `second.length`. */
  | { readonly kind: 'six-step'; readonly length: number; readonly first: FftRecipe; readonly second: FftRecipe }
  /** A convolution with a chirp, by transforms of a longer, smooth length. */
  | { readonly kind: 'bluestein'; readonly length: number; readonly padded: FftRecipe };

/** The twiddles of a six-step transform keep their error bound only if its first length is at least this. */
const LEAST_FIRST_LENGTH = 1024;

/** Whether passes alone can transform this length. */
export const isSmooth = (length: number): boolean => primeFactors(length).every((p) => p <= FFT_LARGEST_RADIX);

/** The recipe that is expected to be fastest. */
export function chooseRecipe(length: number): FftRecipe {
  if (!isSmooth(length)) return bluestein(length, paddedLength(2 * length - 1));
  return length < FFT_SIX_STEP_FROM ? passes(length) : sixStep(length);
}

/** The recipes worth timing, the expected winner first. */
export function candidateRecipes(length: number): FftRecipe[] {
  const candidates = [chooseRecipe(length)];
  if (isSmooth(length)) {
    if (length <= FFT_SIX_STEP_FROM) {
      for (const eights of [0, 1, 2, 3, Infinity]) candidates.push(passes(length, eights));
    }
    if (length >= 64 * LEAST_FIRST_LENGTH) candidates.push(sixStep(length));
  } else {
    const least = 2 * length - 1;
    for (const odd of [[], [3], [5], [3, 5, 7]]) candidates.push(bluestein(length, leastProduct(least, odd)));
  }
  return [...new Map(candidates.map((recipe) => [describeRecipe(recipe), recipe])).values()];
}

/** A recipe in one line, such as `8 × 5 × 5 × 5`. */
export function describeRecipe(recipe: FftRecipe): string {
  if (recipe.kind === 'passes') return recipe.radices.join(' × ') || '1';
  if (recipe.kind === 'bluestein') return `Bluestein(${recipe.padded.length} = ${describeRecipe(recipe.padded)})`;
  return `(${describeRecipe(recipe.first)}) × (${describeRecipe(recipe.second)})`;
}

/** The least number from `least` on that is a power of two times powers of the `odd` primes. */
export function leastProduct(least: number, odd: readonly number[]): number {
  if (least <= 1) return 1;
  const [prime = 2, ...others] = odd;
  let best = Infinity;
  for (let power = 1; ; power *= prime) {
    if (power >= least) return Math.min(best, power);
    if (odd.length > 0) best = Math.min(best, power * leastProduct(Math.ceil(least / power), others));
  }
}

/** The length from `least` on to pad a convolution to: 1, 3, 5 or 9 times a power of two, and a multiple of 8. */
export function paddedLength(least: number): number {
  let power = 8;
  while (power < least) power *= 2;
  const sixteenths = power < 128 ? 16 : ([9, 10, 12].find((part) => part * power >= 16 * least) ?? 16);
  return (sixteenths * power) / 16;
}

function passes(length: number, mostEights = length < FFT_RADIX_8_FROM ? 1 : Infinity): FftRecipe {
  return { kind: 'passes', length, radices: radicesOf(length, mostEights) };
}

function bluestein(length: number, padded: number): FftRecipe {
  return { kind: 'bluestein', length, padded: chooseRecipe(padded) };
}

/** As nearly square as the factors allow. */
function sixStep(length: number): FftRecipe {
  let first = Math.max(LEAST_FIRST_LENGTH, Math.ceil(Math.sqrt(length)));
  while (length % first !== 0) first++;
  return { kind: 'six-step', length, first: passes(first), second: passes(length / first) };
}

/**
 * Powers of two go first, so that later strides are whole vectors. A lone 2 would fill only half a vector, and the
 * radices without a codelet need a long stride, so those go last.
 */
export function radicesOf(length: number, mostEights = 0): number[] {
  const factors = primeFactors(length);
  const twos = factors.lastIndexOf(2) + 1;
  let eights = Math.min(mostEights, Math.floor(twos / 3));
  if (eights > 0 && (twos - 3 * eights) % 2 === 1) eights--;
  const rest = twos - 3 * eights;
  return [
    ...new Array<number>(rest >> 1).fill(4),
    ...new Array<number>(eights).fill(8),
    ...factors.filter((p) => p > 2 && p <= 7).reverse(),
    ...(rest % 2 === 1 ? [2] : []),
    ...factors.filter((p) => p > 7),
  ];
}
