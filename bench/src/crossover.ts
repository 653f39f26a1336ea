import { formatSize } from './data.js';
import { formatTime, median, type Task, timeInTurns } from './timing.js';

/** Times rival ways of doing a job at each size, and prints the winner, from which a threshold is read off. */
export async function printCrossover(
  title: string,
  sizes: readonly number[],
  rivalsAt: (size: number) => Record<string, Task>,
): Promise<void> {
  const [filter = ''] = process.argv.slice(2);
  if (!title.toLowerCase().includes(filter.toLowerCase())) return;
  console.log(`\n${title}`);
  for (const size of sizes) {
    const rivals = Object.entries(rivalsAt(size));
    const times = (
      await timeInTurns(
        rivals.map(([, task]) => task),
        { quick: true },
      )
    ).map(median);
    const [winner] = rivals[times.indexOf(Math.min(...times))];
    const columns = rivals.map(([name], i) => `${name} ${formatTime(times[i])}`.padEnd(name.length + 10));
    console.log(`${formatSize(size).padStart(8)}  ${columns.join(' ')} → ${winner}`);
  }
}
