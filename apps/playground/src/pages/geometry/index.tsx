import './geometry.css';
import { type ReactNode, useMemo } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { TableField } from '../../table/TableField.js';
import { download } from '../../ui/download.js';
import { EntrySelect } from '../../ui/EntrySelect.js';
import { Checkbox, NumberField, Presets, Segmented, Select } from '../../ui/fields.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { Notice } from '../../ui/Notice.js';
import { Page } from '../../ui/Page.js';
import { jobsOf } from '../../work/use-job.js';
import type * as jobs from './jobs.js';
import { programFor } from './program.js';
import { Stage } from './Stage.js';
import { MAX_LINKED_POINTS, MAX_POINTS, PRESETS, schema, SHAPES, type State } from './state.js';
import { usePoints } from './use-points.js';

const useJob = jobsOf<typeof jobs>('geometry');

const VIEWS = {
  closest: {
    label: 'Closest pair',
    idea: 'Split the points by a line, and find the closest pair on each side. A closer pair must straddle the line, inside a narrow strip where each point has only a few neighbours to try.',
  },
  hull: {
    label: 'Convex hull',
    idea: 'Split the points by a line, and wrap each side. Two tangents, found by walking along both hulls, join them into the hull of all the points.',
  },
  delaunay: {
    label: 'Delaunay',
    idea: 'In a Delaunay triangulation no point lies inside any triangle’s circle. Triangulate each half, then sew the halves together along one seam, removing the edges that the other half’s points have spoilt.',
  },
};

function savePoints(points: Float64Array): void {
  const pairs = Array.from({ length: points.length / 2 }, (_, i) => [points[2 * i], points[2 * i + 1]]);
  download('points.json', 'application/json', JSON.stringify(pairs));
}

export default function Geometry(): ReactNode {
  const { state, update, linkProblem } = usePageState('geometry', schema);
  const { view, voronoi, spanningTree, farthestPair } = state;
  const { points, home, generated, unlinked, edit, load, generate } = usePoints(state, update);
  const algorithm = state[`${view}Algorithm`];
  const menu = useJob('menus', {}).result?.[view];
  const job = useJob('solve', { points, view, algorithm });
  const overlaid = voronoi || spanningTree || farthestPair;
  const overlays = useJob('overlays', overlaid ? { points, voronoi, spanningTree, farthestPair } : null);
  const code = useMemo(() => programFor(state, algorithm, menu, points), [state, algorithm, menu, points]);

  const onTable = (rows: number[][]): string | undefined => {
    if (rows.length > MAX_POINTS)
      return `The page takes up to ${MAX_POINTS.toLocaleString('en')} points; the table has ${rows.length.toLocaleString('en')}.`;
    load(Float64Array.from(rows.flat()));
    return undefined;
  };
  const choices = Object.entries(VIEWS).map(([value, { label }]) => ({ value: value as State['view'], label }));

  return (
    <Page
      title="Geometry"
      idea={VIEWS[view].idea}
      recurrence="T(n) = 2\,T(n/2) + n = \Theta(n \log n)"
      {...{ linkProblem, code }}
      pictureFirst
      views={<Segmented label="View" choices={choices} value={view} onChange={(next) => update({ view: next })} />}
      controls={
        <>
          <Presets presets={PRESETS} onPick={generate} />
          <div className="pair">
            <Select label="Shape" choices={SHAPES} value={state.shape} onChange={(shape) => generate({ shape })} />
            <NumberField
              label="Count"
              min={0}
              max={MAX_POINTS}
              value={state.count}
              onChange={(count) => generate({ count })}
            />
          </div>
          <div className="row">
            <button onClick={() => generate({ seed: state.seed + 1 })}>Generate</button>
            <button onClick={() => savePoints(points)}>Save the points</button>
          </div>
          <EntrySelect
            label="Algorithm"
            entries={menu}
            value={algorithm}
            onChange={(name) => update({ [`${view}Algorithm`]: name })}
          />
          <fieldset>
            <legend>Overlays</legend>
            <Checkbox label="Voronoi cells" value={voronoi} onChange={(on) => update({ voronoi: on })} />
            <Checkbox label="Spanning tree" value={spanningTree} onChange={(on) => update({ spanningTree: on })} />
            <Checkbox label="Farthest pair" value={farthestPair} onChange={(on) => update({ farthestPair: on })} />
          </fieldset>
          <TableField label="Load points" roles={['x', 'y']} onNumbers={onTable} />
          {unlinked && (
            <Notice tone="info">
              A link holds up to {MAX_LINKED_POINTS.toLocaleString('en')} points, so these are not in it. Save them
              before you leave this page.
            </Notice>
          )}
          <JobStatus job={overlays} />
          <JobStatus job={job} />
        </>
      }
    >
      {job.result && (
        <Stage
          title={VIEWS[view].label}
          solved={job.result}
          overlays={overlaid ? overlays.result : undefined}
          showsMerge={generated && !overlaid}
          onEdit={edit}
          {...{ points, home }}
        />
      )}
    </Page>
  );
}
