import type { ReactNode } from 'react';
import { download } from '../../../ui/download.js';
import { nearestNumber } from '../../../rings/elements.js';
import { type Grid, MAX_TYPED_SIDE } from './grid.js';
import type { Shown } from './matrices.js';

const MAX_SHOWN_LENGTH = 24;

/** A long fraction is given roughly, since cutting out its middle would hide the slash. */
function shortened(text: string): string {
  if (text.length <= MAX_SHOWN_LENGTH) return text;
  const [, num, den] = /^(-?\d+)\/([1-9]\d*)$/.exec(text) ?? [];
  const value = num ? nearestNumber({ num: BigInt(num), den: BigInt(den) }) : 0;
  if (value !== 0 && Number.isFinite(value)) return `≈${value.toPrecision(5)}`;
  return `${text.slice(0, 10)}${num ? '…/…' : '…'}${text.slice(-10)}`;
}

/** Entries between brackets, in columns of equal width. `children` lie behind them. */
export function Brackets({ cells, full, children }: { cells: Grid; full?: Grid; children?: ReactNode }): ReactNode {
  const width = Math.max(2, ...cells.flat().map((text) => shortened(text).length));
  return (
    <div className={cells[0].length > 6 ? 'brackets dense' : 'brackets'}>
      <div>
        {children}
        <table style={{ width: `calc(${cells[0].length} * (${width}ch + var(--cell-gap)))` }}>
          <tbody>
            {cells.map((row, i) => (
              <tr key={i}>
                {row.map((text, j) => (
                  <td key={j} className={text === '0' ? 'muted' : undefined} title={(full ?? cells)[i][j]}>
                    {shortened(text)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

/** A result with its name, which can be saved in full. Tests find it by `data-matrix`. */
export function MatrixFigure({
  name,
  matrix: { rows, cols, brief, full, csv },
}: {
  name: string;
  matrix: Shown;
}): ReactNode {
  const save = (): void => download(`${name.replace('⁻¹', ' inverse')}.csv`, 'text/csv', csv);
  return (
    <figure className="matrix" data-matrix={name}>
      <div className="scroller" tabIndex={0} role="group" aria-label={`Entries of ${name}`}>
        <Brackets cells={brief} full={full} />
      </div>
      <figcaption>
        <strong>{name}</strong>
        {Math.max(rows, cols) > MAX_TYPED_SIDE && (
          <span className="muted">
            the top left of {rows} × {cols}
          </span>
        )}
        <button className="small" aria-label={`Save ${name} as CSV`} onClick={save}>
          CSV
        </button>
      </figcaption>
    </figure>
  );
}
