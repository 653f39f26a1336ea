import { type ReactNode, useMemo } from 'react';
import { Notice } from '../../ui/Notice.js';
import { Panel } from '../../ui/Page.js';
import { Player, usePlayback } from '../../ui/Player.js';
import { stepsOf } from '../../ui/trace-steps.js';
import { TraceTree } from '../../ui/TraceTree.js';
import type { Demonstration, PluginSummary, Verdict } from './jobs.js';

export function KitReport({ verdict: { failures, output, rings, algorithms } }: { verdict: Verdict }): ReactNode {
  const names = [...rings, ...algorithms].join(', ');
  return (
    <Panel title="The law kit">
      {failures.length === 0 && (
        <p className="kit-passed">
          {names ? `✓ Every check passed for ${names}.` : 'The plugin holds no ring and no algorithm.'}
        </p>
      )}
      {failures.map((message) => (
        <Notice key={message}>✗ {message}</Notice>
      ))}
      {output.length > 0 && (
        <pre className="code" tabIndex={0} data-testid="output">
          {output.join('\n')}
        </pre>
      )}
    </Panel>
  );
}

const VERBS = { divide: 'divides a problem', solve: 'solves a problem', combine: 'combines the parts of a problem' };

export function AtWork({
  title,
  demonstration: { description, root },
}: {
  title: string;
  demonstration: Demonstration;
}): ReactNode {
  const steps = useMemo(() => stepsOf(root), [root]);
  const playback = usePlayback(steps.length, root);
  const { phase, node } = steps[playback.step];
  return (
    <Panel title={title}>
      <p className="mono wraps">{description}</p>
      <TraceTree steps={steps} step={playback.step} onSeek={playback.seek} />
      <Player playback={playback} caption={`${node.label} ${VERBS[phase]} of size ${node.size}.`} />
    </Panel>
  );
}

export function InUse({ plugins }: { plugins: readonly PluginSummary[] }): ReactNode {
  return (
    <Panel title="Plugins that the other pages offer">
      <table className="data wraps">
        <thead>
          <tr>
            <th>Plugin</th>
            <th>Rings</th>
            <th>Algorithms</th>
          </tr>
        </thead>
        <tbody>
          {plugins.map(({ name, rings, algorithms }, i) => (
            <tr key={i}>
              <td>{name}</td>
              <td>{rings.join(', ') || '–'}</td>
              <td>{algorithms.join(', ') || '–'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
