import type { TraceNode } from '@divconq/core';
import type { ReactNode } from 'react';
import { type Block, blocksOf, detailOf, partitionOf, sidesOf } from './blocks.js';
import { nameOf } from './narration.js';

const MAX_CARDS = 64;
const SIDE = 24;
const GAP = 7;

interface Props {
  readonly frame: TraceNode;
  readonly active: TraceNode;
  onPick(child: TraceNode): void;
}

/** A button for each product of a step, with the blocks of A, B and C that it touches. */
export function ProductCards({ frame, active, onPick }: Props): ReactNode {
  const detail = detailOf(frame);
  if (!detail?.scheme || frame.children.length === 0 || frame.children.length > MAX_CARDS) return null;
  const [partition, sides] = [partitionOf(detail), sidesOf(detail.dimensions)];
  return (
    <div className="product-cards" role="group" aria-label="Products">
      {frame.children.map((child, r) => (
        <button key={r} aria-pressed={child === active} onClick={() => onPick(child)}>
          <svg viewBox={`0 0 ${3 * SIDE + 2 * GAP} ${SIDE}`} aria-hidden="true">
            {(['a', 'b', 'c'] as const).map((operand, i) => (
              <g key={operand} transform={`translate(${i * (SIDE + GAP)})`}>
                {partition[operand].map((block) => (
                  <Square key={block.name} block={block} sides={sides[operand]} />
                ))}
                {blocksOf(detail, child.role)?.[operand].map((block) => (
                  <Square key={block.name} block={block} sides={sides[operand]} lit />
                ))}
              </g>
            ))}
          </svg>
          {nameOf(child)}
        </button>
      ))}
    </div>
  );
}

function Square({ block, sides, lit }: { block: Block; sides: number[]; lit?: boolean }): ReactNode {
  const [down, across] = sides.map((side) => SIDE / side);
  const [x, y, width, height] = [block.col * across, block.row * down, block.cols * across - 1, block.rows * down - 1];
  const negative = lit && block.factor < 0;
  return (
    <>
      <rect
        className={negative ? 'minus' : lit ? 'plus' : undefined}
        {...{ x, y, width: Math.max(1, width), height: Math.max(1, height) }}
        rx={1}
      />
      {negative && <path d={`M${x + width / 5},${y + height / 2}h${0.6 * width}`} />}
    </>
  );
}
