import { type ReactNode, useMemo } from 'react';
import { Legend, Panel, Stats } from '../../ui/Page.js';
import { Player, usePlayback } from '../../ui/Player.js';
import { stepsOf } from '../../ui/trace-steps.js';
import { TraceTree } from '../../ui/TraceTree.js';
import type { Box } from './camera.js';
import type { Overlays, Solved } from './jobs.js';
import { COLORS } from './paint.js';
import { Plane } from './Plane.js';
import { momentsOf, type Scene, sceneAt } from './scene.js';
import { MAX_STEPPED_POINTS } from './state.js';

interface Props {
  readonly title: string;
  readonly points: Float64Array;
  readonly solved: Solved;
  readonly overlays?: Overlays;
  readonly home: Box;
  /** Whether to open on the last merge, which shows the idea, or on the answer. */
  readonly showsMerge: boolean;
  onEdit(points: Float64Array): void;
}

export function Stage({ title, solved, showsMerge, ...plane }: Props): ReactNode {
  const steps = useMemo(() => (solved.root ? stepsOf(solved.root) : []), [solved]);
  const moments = useMemo(() => momentsOf(steps), [steps]);
  const playback = usePlayback(moments.length, solved, moments.length - (showsMerge ? 2 : 1));
  const moment = moments[playback.step];
  const isLast = playback.step >= moments.length - 1;
  const scene = useMemo((): Scene => {
    const marked = solved.edges.length === 2 ? solved.edges : undefined;
    return isLast
      ? { edges: solved.edges, marked, caption: 'The answer. Press Play to see how it is found.' }
      : sceneAt(steps, moment);
  }, [solved, moment, isLast]);

  const { overlays } = plane;
  const keys = {
    [title]: COLORS.edges,
    'This step': !isLast && COLORS.added,
    Removed: scene.removed && COLORS.removed,
    'Voronoi cells': overlays?.walls && COLORS.walls,
    'Spanning tree': overlays?.tree && COLORS.tree,
    'Farthest pair': overlays?.farthest && COLORS.farthest,
  };
  return (
    <>
      <Panel title={title}>
        <Plane {...plane} solvedPoints={solved.points} scene={scene} />
        <Legend
          items={Object.fromEntries(
            Object.entries(keys).flatMap(([label, color]) => (color ? [[label, `var(${color})`]] : [])),
          )}
        />
        {moment && <Player playback={playback} caption={scene.caption} />}
        <Stats items={{ ...solved.stats, ...overlays?.stats }} />
        <p className="field-hint">
          Click to add or remove a point, drag to move it or to pan, and pinch or Ctrl+scroll to zoom.
          {!moment && ` Steps are shown for 2 to ${MAX_STEPPED_POINTS} points.`}
        </p>
      </Panel>
      {moment && (
        <Panel title="The recursion, by number of points">
          <TraceTree
            steps={steps}
            step={moment.step}
            onSeek={(step) => playback.seek(moments.findIndex((other) => other.step === step))}
          />
        </Panel>
      )}
    </>
  );
}
