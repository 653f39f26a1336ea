import { dot, line, type PlotOptions, ruleX } from '@observablehq/plot';
import { type ReactNode, useMemo, useState } from 'react';
import { TableField } from '../../../table/TableField.js';
import { Chart } from '../../../ui/Chart.js';
import { CopyButton } from '../../../ui/CopyButton.js';
import { Checkbox, Presets, Slider, TextField } from '../../../ui/fields.js';
import { figure } from '../../../ui/figures.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Notice } from '../../../ui/Notice.js';
import { Legend, Panel, Stats } from '../../../ui/Page.js';
import { seriesColor } from '../../../ui/theme.js';
import { PRESETS } from '../presets.js';
import { MAX_DEGREE } from '../state.js';
import { useJob, type View, type Workspace } from '../view.js';
import type { Fit } from './fit.js';

/** More points than this are held by the page, not by the text box and the link. */
const MAX_TYPED_POINTS = 1000;
/** With more points than this, their residuals would hide them. */
const MAX_RESIDUALS = 200;

export function useFitView({ state, update }: Workspace): View {
  const { degree, exactFit: exact } = state;
  const [held, setHeld] = useState<string>();
  const points = (state.points === '' && held) || state.points;
  const job = useJob('fit', state.view === 'fit' ? { points, degree, exact } : null);
  const take = (rows: number[][]): undefined => {
    const text = rows.map((row) => row.join('\t')).join('\n');
    const fits = rows.length <= MAX_TYPED_POINTS;
    setHeld(fits ? undefined : text);
    update({ points: fits ? text : '' });
  };
  const type = (typed: string): void => {
    setHeld(undefined);
    update({ points: typed });
  };
  return {
    idea: 'No line goes through all of the points, so take the one whose errors have the least sum of squares. Each point gives a row of a tall matrix, whose QR factors are found half of the columns at a time. More columns fit a curve in the same way.',
    recurrence: 'T(n) = 2\\,T(n/2) + \\text{a product of size } n',
    program: job.result?.program,
    controls: (
      <>
        <TextField
          label="Points"
          rows={8}
          hint={
            points === state.points
              ? 'An x and a y on each line.'
              : 'The loaded points are too many for this box and the link.'
          }
          value={state.points}
          onChange={type}
          error={job.errorFor('points')}
        />
        <Slider label="Degree" min={0} max={MAX_DEGREE} value={degree} onChange={(degree) => update({ degree })} />
        <Checkbox label="Exact fractions" value={exact} onChange={(exactFit) => update({ exactFit })} />
        <Presets presets={PRESETS.fit} onPick={(change) => update(change)} />
        <TableField label="Load points" roles={['x', 'y']} onNumbers={take} />
        <JobStatus job={job} />
      </>
    ),
    children: job.result && <Plot fit={job.result} />,
  };
}

function Plot({ fit }: { fit: Fit }): ReactNode {
  const { formula, count, residualNorm, explained, underdetermined, drawn, curve } = fit;
  const few = drawn.length <= MAX_RESIDUALS;
  const options = useMemo(
    (): PlotOptions => ({
      height: 380,
      marginTop: 28,
      x: { label: 'x', inset: 14, ticks: 6, tickFormat: '~g' },
      y: { label: 'y', inset: 10, grid: true, tickFormat: '~g' },
      marks: [
        few ? ruleX(drawn, { x: '0', y1: '1', y2: '2', stroke: seriesColor(2), strokeWidth: 2 }) : null,
        dot(drawn, { fill: seriesColor(0), r: few ? 4.5 : 2, fillOpacity: few ? 1 : 0.6 }),
        line(curve, { stroke: seriesColor(1), strokeWidth: 2.5 }),
      ],
    }),
    [drawn, curve, few],
  );
  return (
    <Panel
      title="The best fit"
      tools={<CopyButton label="Copy the coefficients" text={() => fit.coefficients.join(', ')} />}
    >
      <p className="long-text fit-formula" data-testid="formula" tabIndex={0}>
        {formula}
      </p>
      <Chart label={`${count} points and the curve that fits them`} options={options} />
      <Legend items={{ Points: seriesColor(0), Fit: seriesColor(1), ...(few && { Residuals: seriesColor(2) }) }} />
      <Stats
        items={{
          Points: count,
          'Length of the residual': figure(residualNorm),
          ...(explained !== undefined && { 'R²': explained.toFixed(4) }),
        }}
      />
      {drawn.length < count && (
        <p className="field-hint">The fit uses every point; {figure(drawn.length)} are drawn.</p>
      )}
      {underdetermined && (
        <Notice tone="info">
          These points do not fix a curve of this degree. This one has the smallest coefficients.
        </Notice>
      )}
    </Panel>
  );
}
