import { type ReactNode, useMemo } from 'react';
import { Legend, Panel } from '../../ui/Page.js';
import { Player, usePlayback } from '../../ui/Player.js';
import { stepsOf } from '../../ui/trace-steps.js';
import { TraceTree } from '../../ui/TraceTree.js';
import { Bars, PART_STYLES } from './Bars.js';
import type { Run } from './jobs.js';

/** The array and the recursion tree, step by step. It opens on the first partition or the last merge, which shows the idea. */
export function Replay({ title, run, children }: { title: string; run: Run; children?: ReactNode }): ReactNode {
  const { root, frames } = run;
  const steps = useMemo(() => stepsOf(root), [root]);
  const partition = frames.findIndex(
    ({ step, parts }) => step === 0 && (parts.includes('less') || parts.includes('greater')),
  );
  const playback = usePlayback(frames.length, run, partition >= 0 ? partition : frames.length - 2);
  const frame = frames[playback.step];
  const shown = Object.entries(PART_STYLES).filter(([part]) =>
    frames.some(({ parts }) => (parts as string[]).includes(part)),
  );
  return (
    <>
      <Panel title={title}>
        {children}
        <Bars frame={frame} />
        <Legend items={Object.fromEntries(shown.map(([, { label, color }]) => [label, color]))} />
        <Player playback={playback} caption={frame.caption} />
      </Panel>
      <Panel title="The recursion, by size">
        <TraceTree
          steps={steps}
          step={frame.step}
          onSeek={(step) => playback.seek(frames.findIndex((other) => other.step >= step))}
        />
      </Panel>
    </>
  );
}
