import './rings.css';
import type { ReactNode } from 'react';
import { AlgorithmRow } from '../ui/AlgorithmRow.js';
import { figure } from '../ui/figures.js';
import { Panel } from '../ui/Page.js';
import type { Tally } from './survey.js';

interface Props {
  /** Absent where the problem is too large to count. */
  readonly tallies: readonly Tally[] | undefined;
  readonly chosen: string;
  onChoose(name: string): void;
}

export function Tallies({ tallies, chosen, onChoose }: Props): ReactNode {
  const most = Math.max(1, ...(tallies ?? []).flatMap(({ count }) => Object.values(count ?? {})));
  const bar = (count: number, kind: string): ReactNode => (
    <td data-count={kind}>
      <span className={`tally-bar ${kind}`} style={{ width: `${(60 * count) / most}%` }} />
      {figure(count)}
    </td>
  );
  return (
    <Panel title="Operations of the ring">
      {tallies ? (
        <div className="scroller" tabIndex={0} role="group" aria-label="Counts">
          <table className="data tallies">
            <thead>
              <tr>
                <th>Algorithm</th>
                <th>Multiplications</th>
                <th>Additions and subtractions</th>
              </tr>
            </thead>
            <tbody>
              {tallies.map(({ name, count, remark }) => (
                <AlgorithmRow key={name} name={name} chosen={chosen} onChoose={onChoose} remark={remark} columns={2}>
                  {count && (
                    <>
                      {bar(count.multiplications, 'multiplications')}
                      {bar(count.additions, 'additions')}
                    </>
                  )}
                </AlgorithmRow>
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <p className="muted">
          A problem of this size is not counted here. The <a href="#/race">race</a> counts larger ones.
        </p>
      )}
    </Panel>
  );
}
