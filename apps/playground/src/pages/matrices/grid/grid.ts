/** A matrix as typed: rows of equal length, which any ring may read. */
export type Grid = string[][];

/** Up to this side a matrix can be edited, is kept in the link, and has its entries in a trace. */
export const MAX_TYPED_SIDE = 16;
export const MAX_LOADED_SIDE = 512;
export const MAX_CELL_LENGTH = 1000;

export const gridOf = (rows: number, cols: number, cell: (i: number, j: number) => string | number): Grid =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => String(cell(i, j))));

export const isTypable = (grid: Grid): boolean => grid.length <= MAX_TYPED_SIDE && grid[0].length <= MAX_TYPED_SIDE;

export const shapeOf = (grid: Grid): string => `${grid.length} × ${grid[0].length}`;

/** New cells come from the identity, so that a square matrix that grows stays invertible. */
export const resized = (grid: Grid, rows: number, cols: number): Grid =>
  gridOf(rows, cols, (i, j) => grid[i]?.[j] ?? Number(i === j));

/** Single digits, which every ring reads. */
export const randomGrid = (rows: number, cols: number): Grid =>
  gridOf(rows, cols, () => Math.floor(10 * Math.random()));
