import { dot, line, type PlotOptions } from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../ui/Chart.js';
import { figure, powerTicks, tickLabel } from '../../ui/figures.js';
import { Notice } from '../../ui/Notice.js';
import { Legend, Panel } from '../../ui/Page.js';
import { seriesColor } from '../../ui/theme.js';
import type { Curve } from './curve.js';
import type { Analysis } from './jobs.js';

export function GrowthPlot({ analysis }: { analysis: Analysis }): ReactNode {
  const { name, variable, curve } = analysis;
  return (
    <Panel title={`${name}(${variable}) against the bound`}>
      {curve.value ? (
        <Values analysis={analysis} curve={curve.value} />
      ) : (
        <Notice tone="info">There is no plot: {curve.reason}.</Notice>
      )}
    </Panel>
  );
}

function Values({ analysis: { name, variable, solution }, curve }: { analysis: Analysis; curve: Curve }): ReactNode {
  const { points, factor, spacing } = curve;
  const subject = `${name}(${variable})`;
  const options = useMemo((): PlotOptions => {
    const [sizes, values] = [points.map(({ n }) => n), points.map(({ value }) => value)];
    return {
      height: 300,
      marginLeft: 76,
      marginTop: 28,
      x: {
        type: spacing,
        label: variable,
        tickFormat: tickLabel,
        ticks: spacing === 'log' ? powerTicks(sizes, 10) : 5,
      },
      y: { type: 'log', label: subject, grid: true, tickFormat: tickLabel, ticks: powerTicks(values, 10) },
      marks: [
        factor === undefined ? null : line(points, { x: 'n', y: 'bound', stroke: seriesColor(1), strokeWidth: 2.5 }),
        dot(points, { x: 'n', y: 'value', r: 2.5, fill: seriesColor(0) }),
      ],
    };
  }, [points, factor, spacing, subject, variable]);
  const last = points.at(-1)!;
  return (
    <>
      <Chart label={`${subject} reaches ${figure(last.value)} at ${variable} = ${figure(last.n)}`} options={options} />
      <Legend
        items={{
          [`${subject}, computed`]: seriesColor(0),
          ...(factor !== undefined && { [solution.value!.text]: seriesColor(1) }),
        }}
      />
      <p className="field-hint">
        {factor === undefined
          ? 'Only the values are drawn, since there is no bound made of powers, logarithms and exponentials.'
          : `A bound hides a constant factor; the line takes ${figure(factor)}, to meet the last dot. Where the bound is tight, the dots stay in a band around it.`}
      </p>
    </>
  );
}
