import type { Cell } from '@divconq/tiling';
import { type ReactNode, useMemo } from 'react';
import { download } from '../../ui/download.js';
import { Legend, Panel, Stats } from '../../ui/Page.js';
import { Player, usePlayback } from '../../ui/Player.js';
import { seriesColor } from '../../ui/theme.js';
import { TraceTree } from '../../ui/TraceTree.js';
import { BoardPicture } from './BoardPicture.js';
import type { Outcome, Solution } from './jobs.js';
import type { State } from './state.js';
import { levelCaption, regionOf, stepCaption, timelineOf } from './timeline.js';

interface Props {
  readonly board: Outcome['board'];
  readonly solution: Solution;
  readonly pace: State['pace'];
  onPick(cell: Cell): void;
}

/** The board as it fills, a level or a call at a time. */
export function Filling({ board, solution, pace, onPick }: Props): ReactNode {
  const timeline = useMemo(() => timelineOf(solution), [solution]);
  const { steps, levels, levelOf, stepOf } = timeline;
  const byLevel = pace === 'levels';
  const playback = usePlayback(byLevel ? levels.length + 1 : steps.length, byLevel ? timeline : steps);
  const { step } = playback;
  const isLaid = (piece: number): boolean => (byLevel ? levelOf[piece] < step : stepOf[piece] <= step);
  const outlined =
    step === playback.count - 1 ? [] : byLevel ? (levels[step - 1] ?? []) : [regionOf(steps[step]) ?? []].flat();
  const usedLevels = [...new Set(levelOf)].sort((a, b) => a - b);

  const save = (
    <button
      className="small"
      onClick={() => download(`tiling-${board.rows}x${board.cols}.svg`, 'image/svg+xml', solution.svg)}
    >
      Save the SVG
    </button>
  );
  return (
    <>
      <Panel title="The board" tools={save}>
        <BoardPicture
          board={board}
          tiling={solution.tiling}
          colorOf={(piece) => (isLaid(piece) ? usedLevels.indexOf(levelOf[piece]) : undefined)}
          outlined={outlined}
          onPick={onPick}
        />
        <Legend
          items={{
            ...(board.hole && { Hole: 'var(--text)' }),
            ...Object.fromEntries(usedLevels.map((level, i) => [`Level ${level}`, seriesColor(i % 7)])),
          }}
        />
        <Player playback={playback} caption={byLevel ? levelCaption(timeline, step - 1) : stepCaption(steps[step])} />
        <Stats
          items={{
            'Pieces laid': levelOf.filter((_, piece) => isLaid(piece)).length,
            'Pieces in all': solution.tiling.count,
            Levels: levels.length,
          }}
        />
      </Panel>
      {!byLevel && (
        <Panel title="The recursion">
          <TraceTree
            steps={steps}
            step={step}
            onSeek={playback.seek}
            label={({ detail, size }) => (detail?.rows ? `${detail.rows}×${detail.cols}` : String(size))}
          />
        </Panel>
      )}
    </>
  );
}
