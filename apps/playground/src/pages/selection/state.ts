import * as v from 'valibot';

export const MAX_VALUES = 128;
export const MAX_ITEMS = 20;

const FILMS = ['Alien', 'Casablanca', 'Metropolis', 'Psycho', 'Rashomon', 'Vertigo'];
const SHUFFLED = '14 3 22 9 17 25 6 11 20 1 13 24 8 16 4 19 12 23 2 10 18 7 21 15 5';
const ranking = v.pipe(v.array(v.string()), v.maxLength(MAX_ITEMS));

export const schema = v.object({
  view: v.optional(v.picklist(['select', 'sort', 'inversions']), 'select'),
  values: v.optional(v.string(), SHUFFLED),
  rank: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_VALUES - 1)), 12),
  seed: v.optional(v.pipe(v.number(), v.safeInteger()), 3),
  selectAlgorithm: v.optional(v.string(), 'quickselect'),
  sortAlgorithm: v.optional(v.string(), 'mergesort'),
  inversionAlgorithm: v.optional(v.string(), 'sort-and-count'),
  first: v.optional(ranking, FILMS),
  second: v.optional(
    ranking,
    [2, 0, 5, 1, 4, 3].map((i) => FILMS[i]),
  ),
});

export type State = v.InferOutput<typeof schema>;

/** Given anything but these names, `mergeSort` sorts indices in order to stay stable, and its trace would show those. */
export const isMergeSort = (name: string): name is 'auto' | 'mergesort' => name === 'auto' || name === 'mergesort';

const list = (length: number, at: (i: number) => number): Partial<State> => ({
  values: Array.from({ length }, (_, i) => at(i)).join(' '),
  rank: length >> 1,
});

export const VALUE_PRESETS = {
  Shuffled: { values: SHUFFLED, rank: 12 },
  Sorted: list(25, (i) => i + 1),
  Reversed: list(25, (i) => 25 - i),
  'Many ties': list(30, (i) => 1 + (((i * i * 7 + i) % 31) % 4)),
  'A hundred': list(100, (i) => 1 + (((i + 5) ** 3 * 37) % 101)),
};

export const RANKING_PRESETS = {
  'Two film lovers': { first: FILMS, second: [2, 0, 5, 1, 4, 3].map((i) => FILMS[i]) },
  'Same taste': { first: FILMS, second: FILMS },
  Opposites: { first: FILMS, second: FILMS.toReversed() },
};
