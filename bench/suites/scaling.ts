import { inFreshProcess } from '../src/footprint.js';
import type { Figure, Suite } from '../src/rows.js';
import { formatTime, rounded } from '../src/timing.js';
import type { Cost } from './scaling/probe.js';
import { WORKLOADS, type WorkloadName } from './scaling/workloads.js';

const PROBE = new URL('scaling/probe.ts', import.meta.url).href;
const FLAGS = ['--import', 'tsx', '--expose-gc'];

const probe = <T>(call: string): T =>
  inFreshProcess<T>(`import * as probe from '${PROBE}'; console.log(JSON.stringify(await probe.${call}));`, FLAGS);

/** The time and the peak memory at ten times the input, over those at the usual size, each in a process of its own. */
function tenfold(name: WorkloadName): Figure[] {
  const { size, cost, inputPower = 1 } = WORKLOADS[name];
  const large = Math.round(size * 10 ** (1 / inputPower));
  let runs: Cost[] | undefined;
  const both = (): Cost[] => (runs ??= [size, large].map((n) => probe(`costOf('${name}', ${n})`)));
  return [
    {
      job: `${name}, ${size} → ${large}: time`,
      unit: 'times',
      measure() {
        const [usual, tenTimes] = both().map(({ ms }) => ms);
        const pages = `${both()[1].freshPages} fresh pages`;
        const bound = `its bound says ${rounded(cost(large) / cost(size))}`;
        const note = `${bound}; ${formatTime(usual)} → ${formatTime(tenTimes)} with ${pages}`;
        return { value: tenTimes / usual, note };
      },
    },
    {
      job: `${name}, ${size} → ${large}: peak memory`,
      unit: 'times',
      budget: 11,
      measure() {
        const [usual, tenTimes] = both().map(({ megabytes }) => megabytes);
        return { value: tenTimes / usual, note: `${rounded(usual)} → ${rounded(tenTimes)} MB` };
      },
    },
  ];
}

export default {
  title: 'Ten times the input, and ten thousand calls',
  rows: [
    ...(Object.keys(WORKLOADS) as WorkloadName[]).flatMap(tenfold),
    {
      job: 'memory gained over 10,000 calls at mixed sizes',
      unit: 'MB',
      budget: 8,
      measure() {
        const [before, after] = probe<number[]>('heldAround(10_000)');
        return { value: after - before, note: `${rounded(before)} MB held after 2,000 earlier calls` };
      },
    },
  ],
} satisfies Suite;
