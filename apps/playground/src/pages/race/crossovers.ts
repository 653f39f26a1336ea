export type Point = readonly [size: number, cost: number];

export interface Crossover {
  readonly winner: string;
  readonly loser: string;
  readonly size: number;
  readonly cost: number;
}

interface Line {
  readonly name: string;
  readonly points: readonly Point[];
}

/**
 * For each pair, the size from which the final leader stays ahead, if it was behind before. Both leads must exceed
 * `margin`, a ratio, so that noise between two equals is not reported.
 */
export function crossoversOf(lines: readonly Line[], margin: number): Crossover[] {
  const pairs = lines.flatMap((winner) => lines.flatMap((loser) => overtaking(winner, loser, Math.log(margin)) ?? []));
  return pairs.sort((a, b) => a.size - b.size);
}

function overtaking(winner: Line, loser: Line, margin: number): Crossover | undefined {
  const rival = new Map(loser.points);
  const shared = winner.points.filter(([size]) => rival.has(size));
  const leads = shared.map(([size, cost]) => Math.log(rival.get(size)! / cost));
  if (!(leads.at(-1)! > margin) || !leads.some((lead) => lead < -margin)) return undefined;
  const i = leads.findLastIndex((lead) => lead <= 0);
  const fraction = leads[i] / (leads[i] - leads[i + 1]);
  const [size, cost] = [0, 1].map((axis) => shared[i][axis] * (shared[i + 1][axis] / shared[i][axis]) ** fraction);
  return { winner: winner.name, loser: loser.name, size, cost };
}
