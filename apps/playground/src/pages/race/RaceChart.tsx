import { dot, line, type PlotOptions, type SymbolName, text } from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../ui/Chart.js';
import { powerTicks, tickLabel } from '../../ui/figures.js';
import { seriesColor } from '../../ui/theme.js';
import { courseOf } from './courses.js';
import type { Point } from './crossovers.js';
import type { Lane, Standings } from './jobs.js';

const MARKERS: readonly (readonly [SymbolName, string])[] = [
  ['star', '★'],
  ['circle', '●'],
  ['square', '■'],
  ['triangle', '▲'],
  ['diamond', '◆'],
];

const colorOf = ({ index }: Lane): string => (index === 0 ? 'var(--text)' : seriesColor(index - 1));
const markerOf = ({ index }: Lane): (typeof MARKERS)[number] => MARKERS[index % MARKERS.length];

/** An algorithm's name, with the colour and the shape of its points. */
export function LaneName({ lane }: { lane: Lane }): ReactNode {
  return (
    <span className="lane-name">
      <span aria-hidden="true" style={{ color: colorOf(lane) }}>
        {markerOf(lane)[1]}
      </span>
      {lane.name}
    </span>
  );
}

/** The predicted growth over the upper sizes, drawn through the last measurement. */
function predictionOf({ predicted, points }: Lane): Point[] {
  if (predicted?.base !== 1 || points.length < 3) return [];
  const growthAt = (n: number): number =>
    n ** predicted.power * Math.log2(n) ** predicted.logPower * Math.log2(Math.log2(n)) ** predicted.logLogPower;
  const [lastSize, lastCost] = points.at(-1)!;
  const upper = points.slice(-6).filter(([size]) => size >= 4);
  return upper.map(([size]) => [size, (lastCost * growthAt(size)) / growthAt(lastSize)]);
}

export function RaceChart({ standings }: { standings: Standings }): ReactNode {
  const { lanes, crossovers, unit, operation } = standings;
  const options = useMemo((): PlotOptions => {
    const all = lanes.flatMap(({ points }) => points);
    const [sizes, costs] = [0, 1].map((axis) => all.map((point) => point[axis]));
    const crossing = { x: 'size', y: 'cost' };
    return {
      height: 400,
      marginLeft: 76,
      marginRight: 30,
      marginTop: 30,
      marginBottom: 44,
      x: {
        type: 'log',
        label: `size, in ${courseOf(operation).unit}`,
        grid: true,
        tickFormat: tickLabel,
        ticks: powerTicks(sizes, 2, 4),
      },
      y: { type: 'log', label: unit, grid: true, tickFormat: tickLabel, ticks: powerTicks(costs, 10, 9) },
      marks: [
        ...lanes.flatMap((lane) => [
          unit === 'calls'
            ? null
            : line(predictionOf(lane), { stroke: colorOf(lane), strokeDasharray: '3 4', strokeWidth: 1.2 }),
          line(lane.points, { stroke: colorOf(lane), strokeWidth: 2 }),
          dot(lane.points, { fill: colorOf(lane), symbol: markerOf(lane)[0], r: 3.5 }),
        ]),
        dot(crossovers, { ...crossing, r: 8, strokeWidth: 1.3 }),
        text(crossovers, { ...crossing, text: (_, i) => String(i + 1), dx: -9, dy: -16, fontWeight: 600 }),
      ],
    };
  }, [lanes, crossovers, unit, operation]);
  return (
    <Chart
      label={`${unit} against size on log–log axes, for ${lanes.map(({ name }) => name).join(', ')}`}
      options={options}
    />
  );
}
