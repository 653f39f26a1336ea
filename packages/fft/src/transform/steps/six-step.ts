import { twistTables } from '../twiddles.js';
import type { Workspace } from '../workspace.js';
import { stripSize, stripWidth, transformAxis, transformStrip } from './axis.js';
import type { Transform } from './transform.js';

/**
 * Bailey's six-step transform, T(n) = 2√n·T(√n) + n, for data that outgrows the cache. Seen as a matrix, the data has
 * its columns transformed, twiddled and written as rows, and then the columns of that transformed. The transposes work
 * a strip at a time, so main memory is crossed twice instead of once for each radix.
 */
export function sixStep(space: Workspace, first: Transform, second: Transform): Transform {
  const { kernel } = space;
  const [rows, cols] = [first.length, second.length];
  const gap = space.padded(rows * cols);
  const { table, pitch } = twistTables(space, cols, rows);
  const strip = space.table(Math.max(stripSize(first, cols), stripSize(second, rows)));
  const widest = stripWidth(first, cols);
  const transposed = { at: 0, gap, outer: 1, inner: rows };
  return {
    length: rows * cols,
    gap,
    run(data, spare) {
      for (let column = 0; column < cols; column += widest) {
        const width = Math.min(widest, cols - column);
        let result = transformStrip(kernel, first, data + column, gap, cols, width, strip);
        for (let p = column; p < column + width; p++, result += 2 * first.gap) {
          kernel.twist(result, first.gap, spare + p * rows, gap, rows, table + p * pitch);
        }
      }
      transposed.at = spare;
      transformAxis(kernel, second, transposed, strip);
      return spare;
    },
  };
}
