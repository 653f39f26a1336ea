export { trominoTiling } from './operation.js';
export type { Canvas, TilingDetail, TilingProblem } from './problem.js';
export { type SvgOptions, toSvg } from './render/svg.js';
export { toText } from './render/text.js';
export type { Board, Cell, Region, Tiling, Tromino } from './shapes.js';
export { tile, type TileOptions } from './tile.js';
export { trominoAt } from './tromino-at.js';
export { trominoes } from './trominoes.js';
export { type TilingFailure, type TilingLike, type TilingReport, verifyTiling } from './verify.js';
