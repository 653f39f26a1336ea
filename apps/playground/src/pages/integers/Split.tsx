import type { TraceNode } from '@divconq/core';
import type { ReactNode } from 'react';
import { superscript } from '../../ui/figures.js';
import { seriesColor } from '../../ui/theme.js';
import type { TraceStep } from '../../ui/trace-steps.js';
import { detailOf, numeral, operandsOf } from './narration.js';

const MAX_ROWS = 8;

/** The call under way: its operands cut into pieces, and the smaller products that it asks for. */
export function Split({ step: { node, phase }, radix }: { step: TraceStep; radix: number }): ReactNode {
  const { a, b, aPieces, bPieces, width } = detailOf(node);
  return (
    <div className="columns split" data-testid="split">
      <div className="split-operands">
        {a !== undefined && b !== undefined ? (
          <>
            <Pieces name="a" pieces={aPieces ?? [a]} width={width} radix={radix} />
            <Pieces name="b" pieces={bPieces ?? [b]} width={width} radix={radix} />
          </>
        ) : (
          <p className="muted">
            The pieces are drawn for the library’s own algorithms, once both numbers are down to 256 bits.
          </p>
        )}
      </div>
      {node.children.length > 0 && <Subproducts node={node} solved={phase === 'combine'} radix={radix} />}
    </div>
  );
}

function Pieces({
  name,
  pieces,
  width = 0,
  radix,
}: {
  name: string;
  pieces: readonly bigint[];
  width?: number;
  radix: number;
}): ReactNode {
  const top = Math.max(
    0,
    pieces.findLastIndex((piece) => piece !== 0n),
  );
  const shown = pieces.slice(0, Math.max(2, top + 1)).map((piece, i) => (
    <li key={i} style={{ borderColor: seriesColor(i) }}>
      <span className="piece-name">
        {name}
        {pieces.length > 1 && i}
        {i > 0 && ` · 2${superscript(i * width)}`}
      </span>
      <strong>{numeral(piece, radix)}</strong>
      {radix !== 2 && (
        <span className="piece-bits">
          {(piece < 0n ? -piece : piece).toString(2).padStart(i < top ? width : 0, '0')}
        </span>
      )}
    </li>
  ));
  return (
    <ul className="pieces" aria-label={`The pieces of ${name}`}>
      {shown.reverse()}
    </ul>
  );
}

function Subproducts({ node, solved, radix }: { node: TraceNode; solved: boolean; radix: number }): ReactNode {
  const more = node.children.length - MAX_ROWS;
  return (
    <table className="data subproducts">
      <thead>
        <tr>
          <th>Call</th>
          <th>Factors</th>
          <th>Product</th>
        </tr>
      </thead>
      <tbody>
        {node.children.slice(0, MAX_ROWS).map((child, i) => {
          const { product } = detailOf(child);
          return (
            <tr key={i}>
              <td>{child.role ?? child.label}</td>
              <td>{operandsOf(child, radix)}</td>
              <td>{!solved ? '?' : product === undefined ? 'found' : numeral(product, radix)}</td>
            </tr>
          );
        })}
        {more > 0 && (
          <tr>
            <td colSpan={3}>and {more} more</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
