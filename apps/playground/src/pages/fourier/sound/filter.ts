import type { State } from '../state.js';

export type Filter = Pick<State, 'filter' | 'cutoffHz' | 'bandFromHz' | 'bandToHz'>;

/** Whether the filter lets a frequency through, and the same condition as source text. */
export function passBand({ filter, cutoffHz, bandFromHz, bandToHz }: Filter): {
  passes(hz: number): boolean;
  source: string;
} {
  const [from, to] = [Math.min(bandFromHz, bandToHz), Math.max(bandFromHz, bandToHz)];
  switch (filter) {
    case 'none':
      return { passes: () => true, source: 'true' };
    case 'low-pass':
      return { passes: (hz) => hz <= cutoffHz, source: `hz <= ${cutoffHz}` };
    case 'high-pass':
      return { passes: (hz) => hz >= cutoffHz, source: `hz >= ${cutoffHz}` };
    case 'band-pass':
      return { passes: (hz) => hz >= from && hz <= to, source: `hz >= ${from} && hz <= ${to}` };
    case 'band-stop':
      return { passes: (hz) => hz < from || hz > to, source: `hz < ${from} || hz > ${to}` };
  }
}
