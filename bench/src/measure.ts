import type { Contest, Figure, Race } from './rows.js';
import { formatTime, median, quantile, rounded, type Task, timeInTurns } from './timing.js';

export const COLUMNS = ['job', 'divconq', 'peer', 'speed-up', 'spread', 'target'];

/** One line of the table, in the order of `COLUMNS`. */
export interface Outcome {
  readonly cells: string[];
  readonly short: boolean;
}

export async function measure(row: Race | Figure): Promise<Outcome> {
  if (!('prepare' in row)) return measureFigure(row);
  const contest = await row.prepare();
  try {
    return await runRace(row, contest);
  } finally {
    await contest.close?.();
  }
}

async function measureFigure(figure: Figure): Promise<Outcome> {
  const { job, unit, budget } = figure;
  const reading = await figure.measure();
  const { value, note } = typeof reading === 'number' ? { value: reading, note: '' } : reading;
  const short = budget !== undefined && !(value <= budget);
  const target = budget === undefined ? '' : `at most ${budget} ${unit}${short ? ', **missed**' : ''}`;
  return { cells: [job, `${rounded(value)} ${unit}${note && ` (${note})`}`, '', '', '', target], short };
}

/** The peers whose results are right, and the names of the others. Throws unless our own result holds. */
async function checkResults(job: string, contest: Contest): Promise<{ right: string[]; wrong: string[] }> {
  const ours = await contest.ours();
  if (contest.isRight && !contest.isRight(ours)) throw new Error(`${job}: our result is wrong`);
  const [right, wrong]: string[][] = [[], []];
  for (const [name, run] of Object.entries(contest.peers)) {
    const theirs = await run();
    ((await contest.agree(ours, theirs, name)) ? right : wrong).push(name);
    contest.release?.(theirs, name);
  }
  if (wrong.length > 0 && !contest.isRight)
    throw new Error(`${job}: the result differs from that of ${wrong.join(', ')}`);
  return { right, wrong };
}

async function runRace({ job, must, aim }: Race, contest: Contest): Promise<Outcome> {
  const { right, wrong } = await checkResults(job, contest);
  const peerTask = (name: string): Task => {
    const run = contest.peers[name];
    return contest.release ? () => contest.release!(run(), name) : run;
  };
  const [ours, ...peers] = await timeInTurns([contest.ours, ...right.map(peerTask)]);
  const ranked = peers.map((times, i) => ({ name: right[i], times })).sort((a, b) => median(a.times) - median(b.times));
  const peerCell = [
    ...ranked.map(({ name, times }) => `${name} ${formatTime(median(times))}`),
    ...wrong.map((name) => `${name} wrong`),
  ].join('; ');
  if (ranked.length === 0) return { cells: [job, formatTime(median(ours)), peerCell, '', '', ''], short: false };

  const ratios = ranked[0].times.map((time, round) => time / ours[round]);
  const ratio = median(ratios);
  const short = must !== undefined && ratio < must;
  const target = [must && `must ${rounded(must)}×`, aim && `aim ${rounded(aim)}×`, short && '**missed**'];
  const spread = `${rounded(quantile(ratios, 0.25))}–${rounded(quantile(ratios, 0.75))}`;
  const cells = [
    job,
    formatTime(median(ours)),
    peerCell,
    `${rounded(ratio)}×`,
    spread,
    target.filter(Boolean).join(', '),
  ];
  return { cells, short };
}
