import type { RootsDetail } from '@divconq/fft';
import { type ReactNode, useMemo } from 'react';
import { Notice } from '../../../ui/Notice.js';
import { Panel } from '../../../ui/Page.js';
import { Player, usePlayback } from '../../../ui/Player.js';
import { stepsOf, type TraceStep } from '../../../ui/trace-steps.js';
import { TraceTree } from '../../../ui/TraceTree.js';
import { Diagram } from './Diagram.js';
import { captionOf, columnsOf, movesOf } from './steps.js';
import type { Network, Transform } from './transform.js';

export function Butterflies({ network }: { network: Network }): ReactNode {
  const [columns, moves] = useMemo(() => [columnsOf(network), movesOf(network)] as const, [network]);
  const playback = usePlayback(moves.length + 2, network);
  const [n, current] = [network.input.length, playback.step - 1];
  const caption = moves[current]
    ? captionOf(moves[current], columns)
    : current < 0
      ? 'Splitting into even and odd places, over and over, sorts the input by its index’s bits read backwards. So begin by putting it in that order.'
      : `The last column is the transform, for ${moves.length - n} butterflies of one product each, where the definition takes ${n * n} products. Press Play, or click a value to see how it is made.`;
  return (
    <Panel title="The butterflies">
      <Diagram columns={columns} moves={moves} current={current} onPick={(move) => playback.seek(move + 1)} />
      <Player playback={playback} caption={caption} />
    </Panel>
  );
}

function callCaption({ phase, node }: TraceStep): string {
  const { coefficients, values } = (node.detail ?? {}) as RootsDetail<string>;
  const call = `${node.role ? `The ${node.role} part` : 'The input'}${coefficients ? `, (${coefficients.join(', ')}),` : `, of size ${node.size},`}`;
  const result = values ? `: (${values.join(', ')})` : '';
  if (phase === 'divide') return `${call} is divided into ${node.children.length} smaller transforms.`;
  if (phase === 'combine') return `${call} gets its transform from those of its parts${result}.`;
  return `${call} is ${node.size === 1 ? 'its own transform' : `transformed outright by ${node.label}${result}`}.`;
}

/** For any algorithm that notes no stages. */
export function Calls({ transform: { root, truncated } }: { transform: Transform }): ReactNode {
  const steps = useMemo(() => stepsOf(root), [root]);
  const playback = usePlayback(steps.length, root);
  return (
    <Panel title="The recursion">
      {truncated && <Notice tone="info">The tree is cut, since there are too many calls to draw.</Notice>}
      <TraceTree
        steps={steps}
        step={playback.step}
        onSeek={playback.seek}
        label={({ detail, size }) =>
          (detail as RootsDetail<string> | undefined)?.coefficients?.join(' ') ?? String(size)
        }
      />
      <Player playback={playback} caption={callCaption(steps[playback.step])} />
      <p className="field-hint">Choose the algorithm “iterative” to see the bit reversal and each butterfly.</p>
    </Panel>
  );
}
