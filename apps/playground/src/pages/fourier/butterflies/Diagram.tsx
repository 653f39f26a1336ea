import { type ReactNode, useEffect, useRef } from 'react';
import { superscript } from '../../../ui/figures.js';
import { useWidth } from '../../../ui/use-width.js';
import { binary, type Move } from './steps.js';

const [HEAD, BOX_HEIGHT, INDEX_WIDTH, LEAST_GAP] = [30, 24, 48, 64];
const CHARACTER_WIDTH = 7.3;
const LONGEST_TEXT = 16;

const shorten = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text);

interface Props {
  readonly columns: string[][];
  readonly moves: readonly Move[];
  /** The index of the move under way: −1 before the first, and `moves.length` after the last. */
  readonly current: number;
  onPick(move: number): void;
}

export function Diagram({ columns, moves, current, onPick }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const room = useWidth(frame);
  const n = columns[0].length;
  const rowHeight = n > 8 ? 32 : 44;
  const widths = columns.map((texts) =>
    Math.max(40, 14 + CHARACTER_WIDTH * Math.max(...texts.map((text) => shorten(text).length))),
  );
  const before = (column: number): number => widths.slice(0, column).reduce((sum, width) => sum + width, INDEX_WIDTH);
  const gap = Math.max(LEAST_GAP, (room - before(columns.length) - INDEX_WIDTH) / (columns.length - 1));
  const left = (column: number): number => before(column) + column * gap;
  const y = (row: number): number => HEAD + (row + 0.5) * rowHeight;
  const end = left(columns.length) - gap;

  const active: Move | undefined = moves[current];
  const focus = active ? left(active.column) - gap / 2 : current < 0 ? 0 : end;
  useEffect(() => void frame.current?.scrollTo({ left: focus - room / 2 }), [focus, room]);

  const box = (column: number, row: number, state: string): ReactNode => {
    const read = active?.column === column + 1 && active.from.includes(row);
    return (
      <g key={row} className={`value ${read ? 'read' : state}`} transform={`translate(${left(column)},${y(row)})`}>
        <title>{columns[column][row]}</title>
        <rect y={-BOX_HEIGHT / 2} width={widths[column]} height={BOX_HEIGHT} rx={5} />
        {state !== 'ahead' && <text x={widths[column] / 2}>{shorten(columns[column][row])}</text>}
      </g>
    );
  };
  const drawMove = ({ column, from, to, power }: Move, i: number): ReactNode => {
    const state = i === current ? 'active' : i < current ? 'done' : 'ahead';
    const [x1, x2] = [left(column) - gap, left(column)];
    // A butterfly's wings begin after the product.
    const fork = power === undefined ? x1 : x1 + 24;
    const wire = (source: number, target: number): string => `M${x1},${y(source)}H${fork}L${x2},${y(target)}`;
    return (
      <g key={i} className={`move ${state}`} onClick={() => onPick(i)}>
        <path d={from.flatMap((source) => to.map((target) => wire(source, target))).join('')} />
        {power !== undefined && (
          <text className="twiddle" x={x1 + 14} y={y(from[1]) - 9}>
            ω{superscript(power)}
          </text>
        )}
        {to.map((row) => box(column, row, state))}
      </g>
    );
  };

  return (
    <div
      ref={frame}
      className="scroller"
      tabIndex={0}
      role="group"
      aria-label="Butterfly diagram; use the player to move through it"
    >
      <svg
        className="butterflies"
        width={Math.floor(end + INDEX_WIDTH)}
        height={HEAD + n * rowHeight}
        role="img"
        aria-label={`The bit reversal of ${n} values, then ${columns.length - 2} stages of ${n / 2} butterflies`}
      >
        {columns.map((_, column) => (
          <text key={column} className="heading" x={left(column) + widths[column] / 2} y={10}>
            {['Input', 'Bits reversed'][column] ?? `Stage ${column - 1}`}
          </text>
        ))}
        {columns[0].map((_, row) => (
          <g key={row}>
            <text className="index" x={INDEX_WIDTH / 2 - 2} y={y(row)}>
              {binary(row, n)}
            </text>
            {box(0, row, 'done')}
            <text className="index" x={end + INDEX_WIDTH / 2} y={y(row)}>
              X[{row}]
            </text>
          </g>
        ))}
        {moves.map(drawMove)}
      </svg>
    </div>
  );
}
