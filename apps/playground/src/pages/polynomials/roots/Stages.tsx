import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { Player, usePlayback } from '../../../ui/Player.js';
import { TraceTree } from '../../../ui/TraceTree.js';
import type { State } from '../state.js';
import { withoutZeros, written } from '../../../rings/written.js';
import type { Journey } from './journey.js';
import { detailOf, type Moment, momentsOf, power, type Stage, STAGES } from './moments.js';
import { RootCircle } from './RootCircle.js';

/** From the coefficients to the values and back, with the table filling as the player moves. */
export function Stages({ journey, pace }: { journey: Journey; pace: State['pace'] }): ReactNode {
  const moments = useMemo(() => momentsOf(journey, pace), [journey, pace]);
  const playback = usePlayback(moments.length, moments);
  const moment = moments[playback.step];
  const seek = (test: (moment: Moment) => boolean): void => playback.seek(moments.findIndex(test));
  const isDone = (stage: Stage): boolean =>
    stage === moment.stage ? moment.complete : STAGES.indexOf(stage) < STAGES.indexOf(moment.stage);
  const [a, b, c] = [journey.traces.a, journey.traces.b, journey.traces.product].map(detailOf);
  const { call } = moment;
  return (
    <>
      <ol className="stages">
        {STAGES.map((stage) => (
          <li key={stage}>
            <button
              className={stage === moment.stage ? 'small primary' : 'small'}
              aria-current={stage === moment.stage ? 'step' : undefined}
              onClick={() => seek((other) => other.stage === stage)}
            >
              {stage}
            </button>
          </li>
        ))}
      </ol>
      <dl className="factors">
        <dt>A(x)</dt>
        <dd>{written(withoutZeros(a.coefficients))}</dd>
        <dt>B(x)</dt>
        <dd>{written(withoutZeros(b.coefficients))}</dd>
        <dt>A · B</dt>
        <dd className="polynomial" data-testid="product" tabIndex={0}>
          {isDone('Interpolate') ? written(withoutZeros(c.coefficients.slice(0, journey.length))) : '?'}
        </dd>
      </dl>
      <div className="at-roots">
        <RootCircle journey={journey} lit={moment.lit} onPick={(k) => seek(({ at }) => at === k)} />
        <Values
          roots={journey.roots}
          current={moment.at}
          columns={{
            A: { values: a.values, known: isDone('Evaluate A') ? Infinity : 0 },
            B: { values: b.values, known: isDone('Evaluate B') ? Infinity : 0 },
            'A · B': { values: c.values, known: isDone('Multiply') ? Infinity : (moment.at ?? -1) + 1 },
          }}
        />
      </div>
      <Player playback={playback} caption={moment.caption} />
      {call && (
        <TraceTree
          steps={call.steps}
          step={call.step}
          onSeek={(step) => playback.seek(playback.step - call.step + step)}
          label={({ role, size, label }) => role ?? (label === 'interpolate' ? label : `${size} points`)}
        />
      )}
    </>
  );
}

interface ValuesProps {
  readonly roots: readonly string[];
  readonly current: number | undefined;
  /** The values of each polynomial, and how many of them have been found. */
  readonly columns: Record<string, { readonly values: readonly string[]; readonly known: number }>;
}

function Values({ roots, current, columns }: ValuesProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = frame.current!.querySelector<HTMLElement>('.current');
    if (row) frame.current!.scrollTo({ top: row.offsetTop - frame.current!.clientHeight / 2 });
  }, [current]);
  return (
    <div ref={frame} className="root-values" tabIndex={0} role="group" aria-label="Values at the roots">
      <table className="data">
        <thead>
          <tr>
            <th colSpan={2}>x</th>
            {Object.keys(columns).map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {roots.map((root, k) => (
            <tr key={k} className={k === current ? 'current' : undefined}>
              <th scope="row">{power(k)}</th>
              <td className="muted">{root}</td>
              {Object.entries(columns).map(([name, { values, known }]) => (
                <td key={name} data-column={name}>
                  {/* A value that is still to come keeps its room, so that the columns stay put. */}
                  <span className={k < known ? undefined : 'to-come'}>{values[k]}</span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
