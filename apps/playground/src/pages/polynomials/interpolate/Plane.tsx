import { type KeyboardEvent, type MouseEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import { seriesColor } from '../../../ui/theme.js';
import { useWidth } from '../../../ui/use-width.js';
import { PLANE, type Point } from '../state.js';
import type { Interpolant } from './interpolant.js';

const MARGIN = 14;
/** A curve is cut off this far above and below the plane, since a browser cannot draw a coordinate of any size. */
const FAR = 1000;
const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Props {
  readonly points: readonly Point[];
  readonly interpolant: Interpolant | undefined;
  readonly selected: number;
  onSelect(index: number): void;
  onMove(index: number, to: Point): void;
  onAdd(at: Point): void;
  onRemove(index: number): void;
}

const clamp = (x: number, limit: number): number => Math.max(-limit, Math.min(limit, x));
const inPlane = (x: number, y: number, digits: number): Point => [
  clamp(Number(x.toFixed(digits)), PLANE.width) + 0,
  clamp(Number(y.toFixed(digits)), PLANE.height) + 0,
];
const wholeNumbers = (limit: number): number[] => Array.from({ length: 2 * limit + 1 }, (_, i) => i - limit);

/** The points and the curve through them. A point follows the pointer, or the arrow keys once it has the focus. */
export function Plane({ points, interpolant, selected, onSelect, onMove, onAdd, onRemove }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const width = useWidth(host);
  const height = Math.round(Math.max(320, Math.min(width * 0.55, 640)));
  const [across, up] = [(width / 2 - MARGIN) / PLANE.width, (height / 2 - MARGIN) / PLANE.height];
  const left = (x: number): number => width / 2 + x * across;
  const top = (y: number): number => height / 2 - clamp(y, FAR) * up;
  const path = (curve: number[][]): string =>
    curve.map(([x, y]) => `${left(x).toFixed(1)},${top(y).toFixed(1)}`).join(' ');
  const under = ({ clientX, clientY }: MouseEvent): Point => {
    const box = host.current!.getBoundingClientRect();
    return inPlane((clientX - box.left - width / 2) / across, (height / 2 - clientY + box.top) / up, 1);
  };
  const isTaken = (x: number, except?: number): boolean => points.some((other, j) => j !== except && other[0] === x);

  const drag = (event: PointerEvent, i: number): void => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [x, y] = under(event);
    onMove(i, [isTaken(x, i) ? points[i][0] : x, y]);
  };
  const press = (event: KeyboardEvent, i: number): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Delete' || event.key === 'Backspace') {
      // The last button is about to go, so the focus moves to the one before it.
      if (i === points.length - 1) (event.currentTarget.previousElementSibling as HTMLElement | null)?.focus();
      return onRemove(i);
    }
    if (!Object.hasOwn(DIRECTIONS, event.key)) return;
    event.preventDefault();
    const [dx, dy] = DIRECTIONS[event.key].map((d) => d * (event.shiftKey ? 1 : 0.1));
    // A point hops over those in its way, since two may not share an x.
    const moves = points.map((_, hops) => inPlane(points[i][0] + (hops + 1) * dx, points[i][1] + dy, 6));
    onMove(i, moves.find(([x]) => !isTaken(x, i)) ?? [points[i][0], moves[0][1]]);
  };

  return (
    <div ref={host} className="interpolation" style={{ height }}>
      <svg
        width={width}
        height={height}
        role="img"
        aria-label={`The curve through ${points.length} points`}
        onClick={(event) => !isTaken(under(event)[0]) && onAdd(under(event))}
      >
        {wholeNumbers(PLANE.width).map((x) => (
          <g key={x} className={x === 0 ? 'axis' : undefined} transform={`translate(${left(x)})`}>
            <line y2={height} />
            <text x={x === PLANE.width ? -10 : 4} y={top(0) + 14}>
              {x}
            </text>
          </g>
        ))}
        {wholeNumbers(PLANE.height).map((y) => (
          <g key={y} className={y === 0 ? 'axis' : undefined} transform={`translate(0,${top(y)})`}>
            <line x2={width} />
            <text x={left(0) + 4} y={-3}>
              {y === 0 ? '' : y}
            </text>
          </g>
        ))}
        {interpolant?.shares.map((share, i) => (
          <polyline
            key={i}
            className={i === selected ? 'share selected' : 'share'}
            stroke={seriesColor(i + 1)}
            points={path(share)}
          />
        ))}
        {interpolant && <polyline className="curve" data-testid="curve" points={path(interpolant.curve)} />}
      </svg>
      <div>
        {points.map(([x, y], i) => (
          <button
            key={i}
            className={i === selected ? 'handle selected' : 'handle'}
            style={{ left: left(x), top: top(y), color: seriesColor(interpolant?.shares.length ? i + 1 : 1) }}
            aria-label={`Point ${i + 1}, at ${x}, ${y}`}
            onFocus={() => onSelect(i)}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId);
              onSelect(i);
            }}
            onPointerMove={(event) => drag(event, i)}
            onDoubleClick={() => onRemove(i)}
            onKeyDown={(event) => press(event, i)}
          />
        ))}
      </div>
    </div>
  );
}
