import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import { seriesColor } from '../../ui/theme.js';

const ROW = 40;

interface ColumnProps {
  readonly label: string;
  readonly items: readonly string[];
  onReorder(items: string[]): void;
}

/** A ranking whose items move by dragging, or by the up and down keys. */
function Ranking({ label, items, onReorder }: ColumnProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const move = (from: number, wanted: number): void => {
    const to = Math.max(0, Math.min(items.length - 1, wanted));
    if (to !== from) onReorder(items.toSpliced(from, 1).toSpliced(to, 0, items[from]));
  };
  const drag = (from: number, { currentTarget, pointerId, clientY }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId))
      move(from, Math.floor((clientY - list.current!.getBoundingClientRect().top) / ROW));
  };
  const nudge = (from: number, event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    move(from, from + (event.key === 'ArrowUp' ? -1 : 1));
  };
  return (
    <div ref={list} className="ranking" role="group" aria-label={label} style={{ height: items.length * ROW }}>
      {/* A fixed order in the document keeps the focus and the pointer on an item while it moves. */}
      {[...new Set(items)].sort().map((item) => {
        const place = items.indexOf(item);
        return (
          <button
            key={item}
            style={{ top: place * ROW + 3, height: ROW - 6 }}
            onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={(event) => drag(place, event)}
            onKeyDown={(event) => nudge(place, event)}
          >
            <span className="muted">{place + 1}</span> {item}
          </button>
        );
      })}
    </div>
  );
}

interface Props {
  readonly first: readonly string[];
  readonly second: readonly string[];
  onChange(change: { first: string[] } | { second: string[] }): void;
}

/** Two rankings, each item joined to itself. Lines cross just where the rankings disagree on a pair. */
export function Rankings({ first, second, onChange }: Props): ReactNode {
  const lines = first.map((item, from) => ({ item, from, to: second.indexOf(item) })).filter(({ to }) => to >= 0);
  const y = (place: number): number => (place + 0.5) * ROW;
  const crossings = lines.flatMap((upper, i) =>
    lines.slice(i + 1).flatMap((lower) => {
      const along = (lower.from - upper.from) / (lower.from - upper.from + upper.to - lower.to);
      return upper.to > lower.to ? [{ x: `${100 * along}%`, y: y(upper.from + along * (upper.to - upper.from)) }] : [];
    }),
  );
  const names = first.toSorted();
  return (
    <div className="rankings">
      <Ranking label="First ranking" items={first} onReorder={(items) => onChange({ first: items })} />
      <svg height={first.length * ROW} role="img" aria-label={`${crossings.length} crossings`}>
        {lines.map(({ item, from, to }) => (
          <line
            key={from}
            x1="0"
            x2="100%"
            y1={y(from)}
            y2={y(to)}
            style={{ stroke: seriesColor(names.indexOf(item)) }}
          />
        ))}
        {crossings.map((point, i) => (
          <circle key={i} cx={point.x} cy={point.y} r={4.5} />
        ))}
      </svg>
      <Ranking label="Second ranking" items={second} onReorder={(items) => onChange({ second: items })} />
    </div>
  );
}
