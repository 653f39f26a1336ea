import * as v from 'valibot';
import { DUAL_NUMBERS, FALSE_CLAIM, FOUR_WAY } from './examples.js';

export const schema = v.object({ code: v.optional(v.string(), DUAL_NUMBERS) });

export const PRESETS = {
  'A ring: dual numbers': { code: DUAL_NUMBERS },
  'An algorithm: four-way': { code: FOUR_WAY },
  'A false claim': { code: FALSE_CLAIM },
};
