import { candidateRecipes, type FftRecipe } from './recipe.js';
import { complexTransform } from './steps/complex.js';
import { type Precision, workspace } from './workspace.js';

/** The first rounds also give the engine time to optimise each codelet. */
const ROUNDS = 6;
const BATCH_MILLISECONDS = 2;
/** The clock is read about once for this many points. */
const POINTS_A_READING = 2 ** 14;

/** Times the candidates for a length in turns, and returns the one with the best round. */
export function fastestRecipe(length: number, precision: Precision): FftRecipe {
  const candidates = candidateRecipes(length);
  let [fastest, least] = [candidates[0], Infinity];
  for (let round = 0; round < ROUNDS && candidates.length > 1; round++) {
    for (const recipe of candidates) {
      const time = timeOnce(recipe, precision);
      if (time < least) [fastest, least] = [recipe, time];
    }
  }
  return fastest;
}

function timeOnce(recipe: FftRecipe, precision: Precision): number {
  const space = workspace(precision);
  const { gap, run } = space.cached(complexTransform, recipe);
  const data = space.scratch(4 * gap);
  // Zeros stay zeros, so repeated transforms never overflow.
  space.heap.fill(0, data, data + 4 * gap);
  const runsAReading = Math.ceil(POINTS_A_READING / recipe.length);
  const start = performance.now();
  // Counting the readings ends the loop even under a test's frozen clock.
  for (let readings = 1; ; readings++) {
    for (let i = 0; i < runsAReading; i++) run(data, data + 2 * gap);
    const elapsed = performance.now() - start;
    if (elapsed >= BATCH_MILLISECONDS || readings === 256) return elapsed / readings;
  }
}
