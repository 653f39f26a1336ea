import type { TraceNode } from '@divconq/core';
import type { CSSProperties, ReactNode } from 'react';
import type { TraceStep } from '../../../ui/trace-steps.js';
import type { Grid } from '../grid/grid.js';
import { Brackets } from '../grid/MatrixFigure.js';
import { type Block, blocksOf, covers, detailOf, type Operand, partitionOf, sidesOf } from './blocks.js';
import { nameOf, sumOf } from './narration.js';

/** The call whose matrices are drawn at a step: the one that the step is a part of. */
export const frameOf = ({ node, ancestors }: TraceStep): TraceNode => ancestors.at(-1) ?? node;

/** A · B = C with the blocks of one product lit. An entry of C appears once every product that feeds it is done. */
export function BlockPicture({ step }: { step: TraceStep }): ReactNode {
  const frame = frameOf(step);
  const detail = detailOf(frame);
  if (!detail) return <p className="muted">This call does not note its matrices.</p>;
  const at = frame.children.indexOf(step.node);
  const lit = at < 0 ? undefined : blocksOf(detail, step.node.role);
  const finished = at < 0 && step.phase !== 'divide' ? Infinity : at + Number(at < 0 || step.phase !== 'divide');
  const awaited = frame.children.slice(finished).map(({ role }) => blocksOf(detail, role)?.c);
  const isKnown = (i: number, j: number): boolean =>
    awaited.every((fed) => fed?.every((block) => !covers(block, i, j)));
  const cells = {
    ...detail,
    c: detail.c?.map((row, i) => row.map((text, j) => (isKnown(i, j) ? text : '·'.padEnd(Math.min(text.length, 21))))),
  };
  const [partition, sides] = [partitionOf(detail), sidesOf(detail.dimensions)];

  const matrix = (operand: Operand): ReactNode => (
    <Named name={operand.toUpperCase()} operand={operand}>
      <Cells cells={cells[operand]} sides={sides[operand]}>
        {partition[operand].map((block) => (
          <span key={block.name} className="block" style={placeOf(block, sides[operand])} />
        ))}
        {lit?.[operand].map((block) => (
          <span
            key={block.name}
            className={`block ${block.factor < 0 ? 'minus' : 'plus'}`}
            style={placeOf(block, sides[operand])}
            data-lit={`${block.factor < 0 ? '-' : '+'}${block.name}`}
          />
        ))}
      </Cells>
    </Named>
  );
  const part = at < 0 ? undefined : detailOf(step.node);
  return (
    <div className="block-picture scroller" tabIndex={0} role="group" aria-label="The blocks of this step">
      <Equation parts={[matrix('a'), matrix('b'), matrix('c')]} />
      <div className="block-product" data-testid="block-product">
        {part?.a && part.b && part.c ? (
          <Equation
            parts={(['a', 'b', 'c'] as const).map((operand) => (
              <Named name={operand === 'c' ? nameOf(step.node) : sumOf(lit?.[operand] ?? [])}>
                <Brackets cells={part[operand]!} />
              </Named>
            ))}
          />
        ) : null}
      </div>
    </div>
  );
}

function Equation({ parts: [a, b, c] }: { parts: ReactNode[] }): ReactNode {
  return (
    <div className="equation">
      {a}
      <span className="operator">·</span>
      {b}
      <span className="operator">=</span>
      {c}
    </div>
  );
}

function Named({ name, operand, children }: { name: string; operand?: Operand; children: ReactNode }): ReactNode {
  return (
    <figure className="matrix" data-operand={operand}>
      {children}
      <figcaption>{name || '\u00a0'}</figcaption>
    </figure>
  );
}

/** A matrix too large for its entries to be in the trace is drawn as a plain rectangle. */
function Cells({ cells, sides, children }: { cells?: Grid; sides: number[]; children: ReactNode }): ReactNode {
  if (cells) return <Brackets cells={cells}>{children}</Brackets>;
  const [height, width] = sides.map((side) => `${Math.max(2, (11 * side) / Math.max(...sides))}rem`);
  return (
    <div className="brackets">
      <div className="blank" style={{ height, width }}>
        {children}
        <span>{sides.join(' × ')}</span>
      </div>
    </div>
  );
}

const placeOf = ({ row, col, rows, cols }: Block, [height, width]: number[]): CSSProperties => ({
  top: `${(100 * row) / height}%`,
  left: `${(100 * col) / width}%`,
  height: `${(100 * rows) / height}%`,
  width: `${(100 * cols) / width}%`,
});
