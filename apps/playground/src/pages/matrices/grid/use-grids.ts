import type { PageState } from '../../../link/use-page-state.js';
import { createStore } from '../../../store.js';
import type { Slot, State } from '../state.js';
import { type Grid, isTypable, resized, shapeOf } from './grid.js';

/** Matrices too large for a link, by the description that the link holds in their place. */
const held = createStore(new Map<string, Grid>());
const MAX_HELD = 8;

export interface Grids {
  /** Absent if the link names a file that has not been loaded on this visit. */
  get(slot: Slot): Grid | undefined;
  /** A grid too large for the link is kept under its `origin`, such as the name of its file. */
  set(slot: Slot, grid: Grid, origin?: string): void;
}

export function useGrids({ state, update }: PageState<State>): Grids {
  const large = held.use();
  const linked = (grid: Grid, origin: string): Grid | string => {
    if (isTypable(grid)) return grid;
    let description = `${origin.slice(0, 100)}, ${shapeOf(grid)}`;
    for (let copy = 2; large.has(description); copy++) description = description.replace(/( \(\d+\))?$/, ` (${copy})`);
    const inUse = ([key]: [string, Grid]): boolean => [state.a, state.b, state.rhs].includes(key);
    const kept = [...large].filter((entry, i) => inUse(entry) || i > large.size - MAX_HELD);
    held.set(new Map([...kept, [description, grid]]));
    return description;
  };
  /** When A changes shape, the typed matrices that go with it follow. They only grow unasked, so nothing is lost. */
  const grown = (other: Grid | string, rows: number): Grid | string =>
    typeof other === 'string' || other.length >= rows ? other : resized(other, rows, other[0].length);
  return {
    get: (slot) => (typeof state[slot] === 'string' ? large.get(state[slot]) : state[slot]),
    set(slot, grid, origin = 'A table') {
      const reshaped =
        slot === 'a' && isTypable(grid) && (typeof state.a === 'string' || shapeOf(state.a) !== shapeOf(grid));
      const followers = reshaped && { b: grown(state.b, grid[0].length), rhs: grown(state.rhs, grid.length) };
      update({ [slot]: linked(grid, origin), ...followers });
    },
  };
}
