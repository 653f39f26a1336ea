/** The `rows` × `cols` rectangle that starts at (row, col). */
export interface Cell {
  readonly row: number;
  readonly col: number;
  readonly rows: number;
  readonly cols: number;
}

/** Cuts a rectangle evenly into `down` × `across` cells, listed row by row. */
export function evenCells(rows: number, cols: number, down: number, across: number): Cell[] {
  return Array.from({ length: down * across }, (_, index) => {
    const [i, j] = [Math.floor(index / across), index % across];
    const [row, col] = [Math.floor((i * rows) / down), Math.floor((j * cols) / across)];
    return {
      row,
      col,
      rows: Math.floor(((i + 1) * rows) / down) - row,
      cols: Math.floor(((j + 1) * cols) / across) - col,
    };
  });
}

/**
 * Cuts a rectangle into at most `count` cells with the least perimeter. A cell of a product needs a part of one
 * operand for its rows and a part of the other for its columns, so that is the cut that moves the least data.
 */
export function compactCells(rows: number, cols: number, count: number): Cell[] {
  let best = { down: 1, across: 1 };
  for (let down = 1; down <= Math.min(count, rows); down++) {
    const across = Math.min(Math.floor(count / down), cols);
    if (rows / down + cols / across <= rows / best.down + cols / best.across) best = { down, across };
  }
  return evenCells(rows, cols, best.down, best.across);
}
