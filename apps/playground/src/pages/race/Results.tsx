import type { ReactNode } from 'react';
import { download } from '../../ui/download.js';
import { figure } from '../../ui/figures.js';
import { Notice } from '../../ui/Notice.js';
import { Panel } from '../../ui/Page.js';
import { courseOf } from './courses.js';
import { csvOf } from './csv.js';
import type { Estimate, Standings } from './jobs.js';
import { LaneName, RaceChart } from './RaceChart.js';

export function Results({ standings }: { standings: Standings }): ReactNode {
  const { operation, ring, lanes, unit } = standings;
  if (lanes.length === 0) return <Notice tone="info">Choose at least one algorithm.</Notice>;
  const measured = lanes.filter(({ points }) => points.length > 0);
  return (
    <>
      <Panel
        title={`${courseOf(operation).title}${ring ? ` over ${ring}` : ''}`}
        tools={
          <button className="small" onClick={() => download('race.csv', 'text/csv', csvOf(standings))}>
            Save CSV
          </button>
        }
      >
        <div className="row lane-names">
          {measured.map((lane) => (
            <LaneName key={lane.name} lane={lane} />
          ))}
        </div>
        {measured.length > 0 ? (
          <RaceChart standings={standings} />
        ) : (
          <p className="muted">Nothing has been measured.</p>
        )}
        <p className="field-hint">
          On these axes a power of n is a straight line, and its slope is the exponent.{' '}
          {unit === 'calls'
            ? 'A count of calls leaves out the work inside each, so it may grow more slowly than predicted.'
            : 'A dashed line is the predicted growth, drawn through the last point.'}
        </p>
      </Panel>
      <Exponents standings={standings} />
      <Crossovers standings={standings} />
    </>
  );
}

function Exponent({ estimate, kind }: { estimate: Estimate | undefined; kind: string }): ReactNode {
  return (
    <td data-estimate={kind}>
      {estimate?.base === 1 && <strong>{+estimate.power.toFixed(2)}</strong>}
      <span className="lane-note">{estimate?.text ?? '–'}</span>
    </td>
  );
}

function Exponents({ standings: { lanes, unit } }: { standings: Standings }): ReactNode {
  return (
    <Panel title="Exponents">
      <div className="scroller" tabIndex={0} role="group" aria-label="Exponents by algorithm">
        <table className="data lanes">
          <thead>
            <tr>
              <th>Algorithm</th>
              <th>Predicted</th>
              <th>Fitted</th>
              <th>Last result, in {unit}</th>
            </tr>
          </thead>
          <tbody>
            {lanes.map((lane) => {
              const last = lane.points.at(-1);
              return (
                <tr key={lane.name} data-lane={lane.name}>
                  <th scope="row">
                    <LaneName lane={lane} />
                    <span className="lane-note">{lane.recurrence}</span>
                  </th>
                  <Exponent estimate={lane.predicted} kind="predicted" />
                  <Exponent estimate={lane.fitted} kind="fitted" />
                  <td>
                    {last && `${figure(last[1])} at size ${figure(last[0])}`}
                    <span className="lane-note">{lane.remark}</span>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="field-hint">
        The prediction solves the recurrence that the algorithm declares. The fit needs three sizes and uses the last
        four; over so short a range, n log n can pass for n^1.1.
      </p>
    </Panel>
  );
}

function Crossovers({ standings: { crossovers, operation } }: { standings: Standings }): ReactNode {
  return (
    <Panel title="Crossovers">
      {crossovers.length === 0 ? (
        <p className="muted">No algorithm clearly overtakes another at these sizes.</p>
      ) : (
        <ol className="crossovers">
          {crossovers.map(({ winner, loser, size }, i) => (
            <li key={i}>
              <strong>{winner}</strong> overtakes <strong>{loser}</strong> at about{' '}
              {figure(Math.round(+size.toPrecision(2)))} {courseOf(operation).unit}.
            </li>
          ))}
        </ol>
      )}
    </Panel>
  );
}
