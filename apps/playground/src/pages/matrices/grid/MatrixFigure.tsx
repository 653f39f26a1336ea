import Papa from 'papaparse';
import type { ReactNode } from 'react';
import { download } from '../../../ui/download.js';
import { type Grid, isTypable, shapeOf } from './grid.js';
import type { Shown } from './matrices.js';

const MAX_SHOWN_LENGTH = 24;
/** A ring from the lab may write anything, so only what is plainly a number may begin with a sign. */
const FORMULA = /^(?![\d.+/ei-]+$)[=+\-@\t\r]/;

export const shortened = (text: string): string =>
  text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, 10)}…${text.slice(-10)}` : text;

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
export function MatrixFigure({ name, matrix: { brief, full } }: { name: string; matrix: Shown }): ReactNode {
  const save = (): void =>
    download(`${name.replace('⁻¹', ' inverse')}.csv`, 'text/csv', Papa.unparse(full, { escapeFormulae: FORMULA }));
  return (
    <figure className="matrix" data-matrix={name}>
      <div className="scroller" tabIndex={0} role="group" aria-label={`Entries of ${name}`}>
        <Brackets cells={brief} full={full} />
      </div>
      <figcaption>
        <strong>{name}</strong>
        {!isTypable(full) && <span className="muted">the top left of {shapeOf(full)}</span>}
        <button className="small" aria-label={`Save ${name} as CSV`} onClick={save}>
          CSV
        </button>
      </figcaption>
    </figure>
  );
}
