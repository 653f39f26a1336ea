import { type ReactNode, useRef } from 'react';
import { useWidth } from '../../ui/use-width.js';
import type { Frame, Part } from './frames.js';

const HEIGHT = 190;
const SHORTEST = 10;
const LABEL_SPACE = 18;

export const PART_STYLES: Record<Part, { label: string; color: string }> = {
  idle: { label: 'Set aside', color: 'var(--line)' },
  active: { label: 'In this call', color: 'var(--series-8)' },
  less: { label: 'Less', color: 'var(--series-1)' },
  pivot: { label: 'Pivot', color: 'var(--series-2)' },
  greater: { label: 'Greater', color: 'var(--series-4)' },
  left: { label: 'One run', color: 'var(--series-5)' },
  right: { label: 'The next run', color: 'var(--series-6)' },
  done: { label: 'In place', color: 'var(--series-3)' },
};

/** The array as bars. Each keeps its identity, so it slides to its new place. */
export function Bars({ frame: { values, parts, rank } }: { frame: Frame }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const width = useWidth(host);
  const slot = Math.min(56, width / values.length);
  const left = (width - slot * values.length) / 2;
  const [least, most] = [Math.min(0, ...values), Math.max(...values)];
  const heightOf = (value: number): number =>
    SHORTEST + (HEIGHT - SHORTEST - LABEL_SPACE) * ((value / 2 - least / 2) / (most / 2 - least / 2 || 1));
  const labelled = values.every((value) => String(value).length * 7 <= slot);
  const byValue = values.map((_, i) => i).sort((i, j) => values[i] - values[j]);

  return (
    <div ref={host}>
      <svg
        className="bars"
        width={width}
        height={HEIGHT + 22}
        role="img"
        aria-label={`The array: ${values.join(', ')}`}
      >
        {byValue.map((i, identity) => (
          <g key={identity} style={{ transform: `translateX(${left + i * slot}px)` }}>
            <rect
              x={slot * 0.08}
              y={HEIGHT - heightOf(values[i])}
              width={slot * 0.84}
              height={heightOf(values[i])}
              rx={Math.min(3, slot / 5)}
              style={{ fill: PART_STYLES[parts[i]].color }}
            />
            {labelled && (
              <text x={slot / 2} y={HEIGHT - heightOf(values[i]) - 5}>
                {values[i]}
              </text>
            )}
          </g>
        ))}
        {rank !== undefined && (
          <text x={left + (rank + 0.5) * slot} y={HEIGHT + 16}>
            ▲
          </text>
        )}
      </svg>
    </div>
  );
}
