import { useCallback, useEffect, useRef, useState } from 'react';
import * as v from 'valibot';
import type { PageId } from '../app/pages.js';
import { decodeLink, encodeLink, MAX_LINK_LENGTH, pageOfLink } from './format.js';
import { rememberLink, writeLink } from './history.js';

/** Browsers limit how often the address may change, so after this many quick changes, as in a drag, writing slows down. */
const BURST = 30;
const WRITE_EVERY_MS = 200;
/** Changes to the same fields that come closer together than this are one step for Back. */
const SAME_STEP_MS = 1000;

export interface PageState<State> {
  readonly state: State;
  /** Changes some fields, and the link with them. With `'replace'`, it is no step for Back. */
  update(change: Partial<State>, history?: 'push' | 'replace'): void;
  /** Why the link and the page differ, if they do. `Page` shows it. */
  readonly linkProblem?: string;
}

function read<State>(schema: v.GenericSchema<unknown, State>): Omit<PageState<State>, 'update'> {
  const decoded = decodeLink(location.hash, schema);
  if ('state' in decoded) return decoded;
  return { state: v.parse(schema, {}), linkProblem: `${decoded.problem} The worked example is shown instead.` };
}

/** A page's state, kept in its link. Every field of the schema has a default, and together they are the worked example. */
export function usePageState<State extends object>(
  page: PageId,
  schema: v.GenericSchema<unknown, State>,
): PageState<State> {
  const [current, setCurrent] = useState(() => read(schema));
  const latest = useRef(current.state);
  const writing = useRef({ fields: '', at: 0, timer: 0 });

  useEffect(() => {
    const onNavigate = (): void => {
      if (!isShown(page)) return;
      clearTimeout(writing.current.timer);
      writing.current = { fields: '', at: 0, timer: 0 };
      const next = read(schema);
      latest.current = next.state;
      setCurrent(next);
    };
    addEventListener('hashchange', onNavigate);
    return () => removeEventListener('hashchange', onNavigate);
  }, [page, schema]);

  const update = useCallback(
    (change: Partial<State>, history: 'push' | 'replace' = 'push') => {
      latest.current = { ...latest.current, ...change };
      setCurrent({ state: latest.current });
      const write = (mode: 'push' | 'replace'): void => {
        const link = encodeLink(page, latest.current);
        const problem = whyUnlinkable(link, schema);
        if (problem) setCurrent({ state: latest.current, linkProblem: problem });
        else if (isShown(page)) writeLink(link, mode);
        else rememberLink(link);
      };

      const step = writing.current;
      const fields = Object.keys(change).join();
      if (fields !== step.fields || performance.now() - step.at > SAME_STEP_MS) write(history);
      else if (mayWriteNow()) write('replace');
      else {
        step.timer ||= window.setTimeout(() => {
          step.timer = 0;
          write('replace');
        }, WRITE_EVERY_MS);
      }
      Object.assign(step, { fields, at: performance.now() });
    },
    [page, schema],
  );
  return { ...current, update };
}

let caughtUpAt = 0;

/** Spends one write of the burst, which refills at the slow rate. */
function mayWriteNow(): boolean {
  const now = performance.now();
  if (caughtUpAt - now > BURST * WRITE_EVERY_MS) return false;
  caughtUpAt = Math.max(caughtUpAt, now) + WRITE_EVERY_MS;
  return true;
}

const isShown = (page: PageId): boolean => (pageOfLink(location.hash) || 'recurrences') === page;

function whyUnlinkable(link: string, schema: v.GenericSchema): string | undefined {
  if (link.length <= MAX_LINK_LENGTH && 'state' in decodeLink(link, schema)) return undefined;
  return 'This input is too large for a link, which still holds the last one that fitted.';
}
