import { type ReactNode, useCallback, useId, useState } from 'react';
import { Canvas } from '../../../ui/Canvas.js';
import { Notice } from '../../../ui/Notice.js';
import { themeColor } from '../../../ui/theme.js';
import type { JobState } from '../../../work/use-job.js';
import type { Slot } from '../state.js';
import type { Workspace } from '../view.js';
import { type Grid, isTypable, MAX_TYPED_SIDE, randomGrid, resized } from './grid.js';
import { GridEditor } from './GridEditor.js';
import { GridLoader } from './GridLoader.js';

const SIDES = Array.from({ length: MAX_TYPED_SIDE }, (_, i) => i + 1);

interface Props {
  readonly name: string;
  readonly slot: Slot;
  readonly page: Workspace;
  readonly job: JobState<unknown>;
  /** The number of rows that goes with A. */
  readonly rowsNeeded?: number;
}

/** One of the page's matrices: its size, its cells, a way to load it, and whatever is wrong with it. */
export function GridField({ name, slot, page: { state, update, grids }, job, rowsNeeded }: Props): ReactNode {
  const messageId = useId();
  const [source, setSource] = useState<File | string>('');
  const [loading, setLoading] = useState(false);
  const grid = grids.get(slot);
  const description = typeof state[slot] === 'string' ? state[slot] : undefined;
  const [blamed, ...cell] = job.error?.field?.split(':') ?? [];
  const error = blamed === slot ? job.error?.message : undefined;
  const set = (next: Grid, origin?: string): void => grids.set(slot, next, origin);
  const load = (from: File | string): void => {
    setSource(from);
    setLoading(true);
  };
  const toggleLoader = (): void => {
    setSource('');
    setLoading(!loading);
  };
  const side = (label: string, value: number, resize: (to: number) => Grid): ReactNode => (
    <select aria-label={`${label} of ${name}`} value={value} onChange={(event) => set(resize(+event.target.value))}>
      {SIDES.map((count) => (
        <option key={count}>{count}</option>
      ))}
    </select>
  );

  return (
    <fieldset className="grid-field">
      <legend>{name}</legend>
      <div className="row grid-tools">
        {grid && !description && (
          <>
            {side('Rows', grid.length, (rows) => resized(grid, rows, grid[0].length))}×
            {side('Columns', grid[0].length, (cols) => resized(grid, grid.length, cols))}
          </>
        )}
        <button
          className="small"
          aria-label={`Random ${name}`}
          onClick={() => set(grid && !description ? randomGrid(grid.length, grid[0].length) : randomGrid(4, 4))}
        >
          Random
        </button>
        <button className="small" aria-label={`Load ${name}`} aria-expanded={loading} onClick={toggleLoader}>
          Load…
        </button>
      </div>
      {!grid && <Notice>The link does not hold this matrix ({description}). Load it again.</Notice>}
      {grid && !isTypable(grid) && <Pattern grid={grid} description={description!} />}
      {grid && isTypable(grid) && (
        <GridEditor
          name={name}
          grid={grid}
          onChange={set}
          onPasteTable={load}
          invalid={error ? { cell: cell.join(':'), messageId } : undefined}
        />
      )}
      {error && (
        <p id={messageId} className="field-error" role="alert">
          {error}
        </p>
      )}
      {rowsNeeded !== undefined && rowsNeeded !== grid?.length && (
        <div className="row grid-mends">
          {grid && (
            <button className="small" onClick={() => set(resized(grid, rowsNeeded, grid[0].length), 'Resized')}>
              Give {name} {rowsNeeded} {rowsNeeded === 1 ? 'row' : 'rows'}
            </button>
          )}
          {slot === 'b' && grids.get('a')?.length === rowsNeeded && (
            <button className="small" onClick={() => update({ b: state.a })}>
              Square A
            </button>
          )}
        </div>
      )}
      {/* A's loader is always there, to take a file that is dropped anywhere on the page. */}
      {(loading || slot === 'a') && (
        <div hidden={!loading}>
          <GridLoader name={name} source={source} onSource={load} onGrid={set} />
        </div>
      )}
    </fieldset>
  );
}

/** Where a large matrix is not zero. */
function Pattern({ grid, description }: { grid: Grid; description: string }): ReactNode {
  const [rows, cols] = [grid.length, grid[0].length];
  const draw = useCallback(
    (context: CanvasRenderingContext2D, width: number, height: number) => {
      const [across, down] = [width / cols, height / rows];
      context.fillStyle = themeColor('--sunken');
      context.fillRect(0, 0, width, height);
      context.fillStyle = themeColor('--series-1');
      grid.forEach((row, i) => {
        // One rectangle for each run, since a dense matrix has a quarter of a million entries.
        for (let j = 0; j < cols; j++) {
          const start = j;
          while (j < cols && Number(row[j]) !== 0) j++;
          if (j > start) context.fillRect(start * across, i * down, (j - start) * across, down);
        }
      });
    },
    [grid, rows, cols],
  );
  return (
    <>
      <Canvas
        label={`The entries that are not zero in ${description}`}
        height={(width) => (rows < 4 * cols ? Math.max(24, width * Math.min(1, rows / cols)) : 60)}
        draw={draw}
      />
      <p className="field-hint">
        {description}. A matrix past {MAX_TYPED_SIDE} × {MAX_TYPED_SIDE} cannot be edited here, and is not in the link.
      </p>
    </>
  );
}
