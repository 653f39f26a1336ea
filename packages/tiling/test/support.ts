import { DivconqError } from '@divconq/core';
import fc from 'fast-check';

export function codeOf(call) {
  try {
    call();
  } catch (error) {
    return error instanceof DivconqError ? error.code : error;
  }
}

/** No hole, and then each cell. */
export const holesOf = (rows, cols) => [
  undefined,
  ...Array.from({ length: rows * cols }, (_, i) => [Math.floor(i / cols), i % cols]),
];

/** The cells of each piece, by number. */
export function piecesOf({ cols, count, cells }) {
  const pieces = Array.from({ length: count }, () => []);
  cells.forEach((piece, i) => pieces[piece]?.push([Math.floor(i / cols), i % cols]));
  return pieces;
}

/** Boards that can be tiled. */
export const boards = (maxSide) =>
  fc
    .tuple(fc.integer({ min: 6, max: maxSide }), fc.integer({ min: 6, max: maxSide }), fc.nat(), fc.nat())
    .filter(([rows, cols]) => (rows * cols) % 3 !== 2)
    .map(([rows, cols, i, j]) => ({ rows, cols, hole: (rows * cols) % 3 ? [i % rows, j % cols] : undefined }));
