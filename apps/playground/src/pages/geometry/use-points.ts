import { useMemo, useRef, useState } from 'react';
import { type Box, boxAround } from './camera.js';
import { generatePoints } from './generate.js';
import { MAX_LINKED_POINTS, type State } from './state.js';

export interface Points {
  readonly points: Float64Array;
  /** What the camera should show. An edit leaves it alone, so that the picture does not jump under the pointer. */
  readonly home: Box;
  /** Whether they are the generator's, untouched. */
  readonly generated: boolean;
  /** Whether they are too many for the link, which still holds earlier ones. */
  readonly unlinked: boolean;
  edit(points: Float64Array): void;
  load(points: Float64Array): void;
  /** Goes back to generated points, with these changes to the state. */
  generate(change: Partial<State>): void;
}

/** The points on screen: generated, edited and in the link, or too many for a link and held here. */
export function usePoints(
  { points: linked, shape, count, seed }: State,
  update: (change: Partial<State>) => void,
): Points {
  const fromLink = useMemo(
    () => (linked ? Float64Array.from(linked) : generatePoints({ shape, count, seed })),
    [linked, shape, count, seed],
  );
  const [held, setHeld] = useState<{ points: Float64Array; over: Float64Array }>();
  const points = held?.over === fromLink ? held.points : fromLink;

  const edited = useRef<{ source: unknown; home: Box }>(undefined);
  const home = useMemo(() => {
    const last = edited.current;
    return last && (last.source === points || last.source === linked) ? last.home : boxAround(points);
  }, [points, linked]);

  const store = (next: Float64Array): unknown => {
    if (next.length > 2 * MAX_LINKED_POINTS) {
      setHeld({ points: next, over: fromLink });
      return next;
    }
    const list = Array.from(next);
    update({ points: list });
    return list;
  };
  return {
    points,
    home,
    generated: !linked && points === fromLink,
    unlinked: points !== fromLink,
    edit: (next) => void (edited.current = { source: store(next), home }),
    load: (next) => void store(next),
    generate(change) {
      setHeld(undefined);
      update({ ...change, points: null });
    },
  };
}
