import { chooseRecipe, type FftRecipe } from '../recipe.js';
import type { Workspace } from '../workspace.js';
import { bluestein } from './bluestein.js';
import { stockham } from './passes.js';
import { sixStep } from './six-step.js';
import type { Transform } from './transform.js';

/** Builds the transform that a recipe describes, or the usual one of a length. */
export function complexTransform(space: Workspace, plan: FftRecipe | number): Transform {
  const recipe = typeof plan === 'number' ? chooseRecipe(plan) : plan;
  switch (recipe.kind) {
    case 'passes':
      return stockham(space, recipe.length, recipe.radices);
    case 'six-step':
      return sixStep(space, complexTransform(space, recipe.first), complexTransform(space, recipe.second));
    case 'bluestein':
      return bluestein(space, recipe.length, complexTransform(space, recipe.padded));
  }
}
