import type { ReactNode } from 'react';
import { figure } from '../../ui/figures.js';
import { Panel } from '../../ui/Page.js';
import type { Rung } from './jobs.js';

interface Props {
  readonly ladder: readonly Rung[];
  readonly chosen: string;
  onChoose(name: string): void;
}

export function Ladder({ ladder, chosen, onChoose }: Props): ReactNode {
  const most = Math.max(1, ...ladder.map(({ count }) => count?.bitProducts ?? 0));
  return (
    <Panel title="The ladder, on the same numbers">
      <div className="scroller" tabIndex={0} role="group" aria-label="Counts">
        <table className="data ladder">
          <thead>
            <tr>
              <th>Algorithm</th>
              <th>Calls</th>
              <th>Base products</th>
              <th>Bit products</th>
            </tr>
          </thead>
          <tbody>
            {ladder.map(({ name, count, remark }) => (
              <tr key={name} data-rung={name}>
                <th scope="row">
                  <button
                    className={name === chosen ? 'small primary' : 'small'}
                    aria-pressed={name === chosen}
                    onClick={() => onChoose(name)}
                  >
                    {name}
                  </button>
                </th>
                {count ? (
                  <>
                    <td>{figure(count.calls)}</td>
                    <td>{figure(count.baseProducts)}</td>
                    <td>
                      <span className="ladder-bar" style={{ width: `${(65 * count.bitProducts) / most}%` }} />
                      {figure(count.bitProducts)}
                    </td>
                  </>
                ) : (
                  <td colSpan={3} className="muted">
                    {remark}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="field-hint">
        A base product of p by q bits counts as p·q bit products. Additions are not counted, and the higher rungs need
        more of them, so they pay only on long numbers. The <a href="#/race">race</a> shows how long.
      </p>
    </Panel>
  );
}
