import { type ReactNode, useRef } from 'react';
import { figure } from '../../ui/figures.js';
import { useWidth } from '../../ui/use-width.js';
import type { Call, Level } from './unfold.js';

const HEADING = 22;
const BOX_HEIGHT = 22;
const CHARACTER_WIDTH = 7.3;
/** Calls that have fewer pixels each than this merge into a band. */
const LEAST_SPACING = 2;

interface Props {
  readonly levels: readonly Level[];
  /** The deepest level that has been reached. */
  readonly step: number;
  onSeek(step: number): void;
}

/** The calls of each level on the left, and that level's work as a bar on the right. */
export function LevelTree({ levels, step, onSeek }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const rowHeight = levels.length > 9 ? 32 : levels.length > 6 ? 42 : 54;
  const labelWidth = Math.max(...levels.map(({ work }) => figure(work).length)) * CHARACTER_WIDTH + 14;
  const barWidth = Math.max(40, 0.2 * width - 20);
  const barLeft = width - barWidth - labelWidth;
  const treeWidth = barLeft - 22;
  const mostWork = Math.max(...levels.map(({ work }) => Math.abs(work))) || 1;

  const xOf = (fraction: number): number => 6 + fraction * treeWidth;
  const centreOf = (call: Call): number => xOf(call.left + call.width / 2);
  const yOf = (depth: number): number => HEADING + (depth + 0.5) * rowHeight;
  const drawn = levels.map(({ calls }) => (calls && calls.length * LEAST_SPACING <= treeWidth ? calls : undefined));
  const bandsFrom = drawn.includes(undefined) ? drawn.indexOf(undefined) : levels.length;
  const edgesTo = (depth: number): string => {
    const [top, middle, bottom] = [yOf(depth - 1), yOf(depth - 0.5), yOf(depth)];
    const edge = (from: number, to: number): string =>
      `M${from},${top}C${from},${middle} ${to},${middle} ${to},${bottom}`;
    return drawn[depth]!.map((call) => edge(xOf(call.parentCentre!), centreOf(call))).join('');
  };

  return (
    <div ref={frame}>
      <svg
        className="level-tree"
        width={width}
        height={HEADING + levels.length * rowHeight}
        role="img"
        aria-label={`The work of each level, from the root: ${levels.map(({ work }) => figure(work)).join('; ')}`}
      >
        <text className="heading" x={6} y={8}>
          Calls, by size
        </text>
        <text className="heading" x={barLeft} y={8}>
          Work
        </text>
        <rect className="current" y={yOf(step) - rowHeight / 2} width={width} height={rowHeight} rx={7} />
        {levels.map(
          (_, depth) =>
            depth > 0 &&
            depth < bandsFrom && (
              <path key={depth} className={depth > step ? 'edges ahead' : 'edges'} d={edgesTo(depth)} />
            ),
        )}
        {levels.map(({ work, subproblems }, depth) => {
          const length = (barWidth * Math.abs(work)) / mostWork;
          return (
            <g
              key={depth}
              className={depth > step ? 'level ahead' : 'level'}
              transform={`translate(0,${yOf(depth)})`}
              onClick={() => onSeek(depth)}
            >
              <rect className="target" y={-rowHeight / 2} width={width} height={rowHeight} />
              {depth < bandsFrom ? (
                drawn[depth]!.map((call, i) => (
                  <CallMark key={i} call={call} x={centreOf(call)} room={call.width * treeWidth} />
                ))
              ) : (
                <g className="call">
                  <rect x={xOf(0)} y={-BOX_HEIGHT / 2} width={treeWidth} height={BOX_HEIGHT} rx={5} />
                  <text x={xOf(0.5)}>{figure(subproblems)} calls</text>
                </g>
              )}
              <rect className="work" x={barLeft} y={-8} width={Math.max(1, length)} height={16} rx={3} />
              <text x={barLeft + length + 6} data-testid="level-work">
                {figure(work)}
              </text>
            </g>
          );
        })}
      </svg>
    </div>
  );
}

/** A box with the size in it, or a dot where that does not fit. */
function CallMark({ call: { size, leaf }, x, room }: { call: Call; x: number; room: number }): ReactNode {
  const boxWidth = String(size).length * CHARACTER_WIDTH + 12;
  return (
    <g className={leaf ? 'call leaf' : 'call'}>
      {boxWidth + 1 <= room ? (
        <>
          <rect
            x={x - boxWidth / 2}
            y={-BOX_HEIGHT / 2}
            width={boxWidth}
            height={BOX_HEIGHT}
            rx={leaf ? BOX_HEIGHT / 2 : 5}
          />
          <text x={x}>{size}</text>
        </>
      ) : (
        <circle cx={x} r={Math.max(1, Math.min(5, 0.4 * room))} />
      )}
    </g>
  );
}
