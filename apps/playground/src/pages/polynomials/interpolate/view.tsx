import { useState } from 'react';
import type { PageState } from '../../../link/use-page-state.js';
import { Checkbox, NumberField, Presets } from '../../../ui/fields.js';
import { figure } from '../../../ui/figures.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Notice } from '../../../ui/Notice.js';
import { Panel, Stats } from '../../../ui/Page.js';
import { PRESETS } from '../presets.js';
import { MAX_POINTS, PLANE, type Point, type State } from '../state.js';
import { useJob, type View } from '../view.js';
import { withoutZeros, written } from '../../../rings/written.js';
import { Plane } from './Plane.js';

/** A miss of this size can be seen on the plane. */
const VISIBLE_MISS = 0.01;

/** On the axis, in the middle of the widest gap between the points. */
function roomiest(points: readonly Point[]): Point {
  const xs = [-PLANE.width, ...points.map(([x]) => x), PLANE.width].sort((p, q) => p - q);
  const gaps = xs.slice(1).map((x, i) => x - xs[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return [Number((xs[widest] + gaps[widest] / 2).toFixed(1)) + 0, 0];
}

export function useInterpolateView({ state, update }: PageState<State>): View {
  const { points, exact, shares } = state;
  const job = useJob('interpolant', state.view === 'interpolate' ? { points, exact, shares } : null);
  const { result } = job;
  const [wanted, select] = useState(0);
  const selected = Math.min(wanted, points.length - 1);
  const [x, y] = points[selected];

  const move = (i: number, to: Point): void => update({ points: points.with(i, to) });
  const add = (at: Point): void => {
    if (points.length >= MAX_POINTS) return;
    select(points.length);
    update({ points: [...points, at] });
  };
  const remove = (i: number): void => {
    if (points.length > 1) update({ points: points.toSpliced(i, 1) });
  };
  const coefficients = withoutZeros(result?.coefficients ?? []);
  const degree = coefficients.findLastIndex((text) => text !== null);

  return {
    idea: 'Through any n points with different x goes exactly one polynomial of degree below n. So its values say as much as its coefficients do. Over an exact field, the polynomials of each half of the points are found first, and two products join them.',
    recurrence: 'T(n) = 2\\,T(n/2) + \\text{a product of size } n',
    pictureFirst: true,
    code: result?.code,
    controls: (
      <>
        <div className="pair">
          <NumberField
            label={`x of point ${selected + 1}`}
            min={-PLANE.width}
            max={PLANE.width}
            step={0.1}
            value={x}
            onChange={(to) => move(selected, [to, y])}
            error={job.errorFor('points')}
          />
          <NumberField
            label={`y of point ${selected + 1}`}
            min={-PLANE.height}
            max={PLANE.height}
            step={0.1}
            value={y}
            onChange={(to) => move(selected, [x, to])}
          />
        </div>
        <div className="row">
          <button className="small" disabled={points.length >= MAX_POINTS} onClick={() => add(roomiest(points))}>
            Add a point
          </button>
          <button className="small" disabled={points.length === 1} onClick={() => remove(selected)}>
            Remove point {selected + 1}
          </button>
        </div>
        <Checkbox label="Exact fractions" value={exact} onChange={(exact) => update({ exact })} />
        <Checkbox label="Draw each point’s term" value={shares} onChange={(shares) => update({ shares })} />
        <Presets presets={PRESETS.interpolate} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: (
      <Panel title="The curve through the points">
        <Plane
          points={points}
          interpolant={result}
          selected={selected}
          onSelect={select}
          onMove={move}
          onAdd={add}
          onRemove={remove}
        />
        <p className="field-hint">
          Drag a point, or reach it with Tab and use the arrow keys, with Shift for long steps. Click to add one, up to{' '}
          {MAX_POINTS}; double-click or press Delete to remove it.
          {shares && ' Each dashed term meets its own point and is zero at the others; the curve is their sum.'}
        </p>
        {result && (
          <>
            <p className="polynomial" data-testid="interpolant" tabIndex={0}>
              p(x) = {written(coefficients)}
            </p>
            <Stats items={{ Points: points.length, Degree: degree < 0 ? 'none' : degree }} />
            {result.miss > VISIBLE_MISS && (
              <Notice tone="info">
                Rounding makes the curve miss a point by {figure(result.miss)}. Exact fractions do not.
              </Notice>
            )}
          </>
        )}
      </Panel>
    ),
  };
}
