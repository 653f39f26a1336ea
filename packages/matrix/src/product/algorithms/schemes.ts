// What each product of the built-in steps reads and feeds, for a trace to show. The steps themselves are written out
// as formulas, which share sums that these tables would repeat.
import type { Scheme } from '../detail.js';

/** Each product is three words, for A, B and C. A word has a sign for each of the blocks 11, 12, 21 and 22. */
function twoByTwo(...products: string[]): Scheme {
  const signs = (word: string): readonly number[] => Object.freeze([...word].map((sign) => '-.+'.indexOf(sign) - 1));
  const [u, v, w] = [0, 1, 2].map((table) => Object.freeze(products.map((words) => signs(words.split(' ')[table]))));
  return Object.freeze({ shape: Object.freeze([2, 2, 2] as const), u, v, w });
}

export const EIGHT_WAY = twoByTwo(
  '+... +... +...',
  '.+.. ..+. +...',
  '+... .+.. .+..',
  '.+.. ...+ .+..',
  '..+. +... ..+.',
  '...+ ..+. ..+.',
  '..+. .+.. ...+',
  '...+ ...+ ...+',
);

export const STRASSEN = twoByTwo(
  '+..+ +..+ +..+',
  '..++ +... ..+-',
  '+... .+.- .+.+',
  '...+ -.+. +.+.',
  '++.. ...+ -+..',
  '-.+. ++.. ...+',
  '.+.- ..++ +...',
);

export const WINOGRAD = twoByTwo(
  '+... +... ++++',
  '.+.. ..+. +...',
  '++-- ...+ .+..',
  '...+ +--+ ..-.',
  '..++ -+.. .+.+',
  '-.++ +-.+ .+++',
  '+.-. .-.+ ..++',
);
