import type { Division } from '../problem.js';
import type { Region } from '../shapes.js';
import { intoHalves } from './bisect.js';
import { intoQuadrants, isDefectiveChessboard } from './quadrants.js';

/** The step that `'auto'` takes. */
export const divide = (region: Region): Division =>
  isDefectiveChessboard(region) ? intoQuadrants(region) : intoHalves(region);
