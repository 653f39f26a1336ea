import type { ReactNode } from 'react';
import { encodeLink } from '../../link/format.js';
import { AlgorithmRow } from '../../ui/AlgorithmRow.js';
import { figure } from '../../ui/figures.js';
import { Panel } from '../../ui/Page.js';
import { PRESETS as RACES } from '../race/state.js';
import type { Rung } from './jobs.js';

interface Props {
  readonly ladder: readonly Rung[];
  readonly chosen: string;
  onChoose(name: string): void;
}

export function Ladder({ ladder, chosen, onChoose }: Props): ReactNode {
  const [first = 1, ...others] = ladder.flatMap(({ count }) => count?.bitProducts ?? []);
  // A rung that is hopeless at this size runs off the scale, so that the rest can still be compared.
  const scale = Math.min(Math.max(first, ...others), 1.5 * first) || 1;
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
              <AlgorithmRow key={name} name={name} chosen={chosen} onChoose={onChoose} remark={remark} columns={3}>
                {count && (
                  <>
                    <td>{figure(count.calls)}</td>
                    <td>{figure(count.baseProducts)}</td>
                    <td>
                      <span
                        className={count.bitProducts > scale ? 'ladder-bar off-scale' : 'ladder-bar'}
                        style={{ width: `${65 * Math.min(1, count.bitProducts / scale)}%` }}
                      />
                      {figure(count.bitProducts)}
                    </td>
                  </>
                )}
              </AlgorithmRow>
            ))}
          </tbody>
        </table>
      </div>
      <p className="field-hint">
        A base product of p by q bits counts as p·q bit products. Additions are not counted, and the higher rungs need
        more of them, so they pay only on long numbers. The{' '}
        <a href={encodeLink('race', RACES['The integer ladder'])}>race</a> shows how long.
      </p>
    </Panel>
  );
}
