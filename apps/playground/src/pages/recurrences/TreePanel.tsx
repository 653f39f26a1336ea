import type { ReactNode } from 'react';
import { figure } from '../../ui/figures.js';
import { Notice } from '../../ui/Notice.js';
import { Panel } from '../../ui/Page.js';
import { Player, usePlayback } from '../../ui/Player.js';
import type { Analysis } from './jobs.js';
import { LevelTree } from './LevelTree.js';
import type { Unfolding } from './unfold.js';

export function TreePanel({ analysis: { name, tree } }: { analysis: Analysis }): ReactNode {
  return (
    <Panel title="The recursion tree">
      {tree.value ? (
        <Walk name={name} tree={tree.value} />
      ) : (
        <Notice tone="info">There is no tree: {tree.reason}.</Notice>
      )}
    </Panel>
  );
}

function Walk({ name, tree }: { name: string; tree: Unfolding }): ReactNode {
  const playback = usePlayback(tree.levels.length, tree);
  const hidden = tree.depth - tree.levels.length;
  return (
    <>
      <LevelTree levels={tree.levels} step={playback.step} onSeek={playback.seek} />
      {hidden > 0 && <p className="field-hint">The tree is cut here; it has {figure(tree.depth)} levels in all.</p>}
      <Player playback={playback} caption={captionOf(name, tree, playback.step)} />
    </>
  );
}

function captionOf(name: string, { levels, depth, size, total }: Unfolding, step: number): string {
  const { subproblems, sizes, work } = levels[step];
  const [largest, smallest] = [sizes[0].size, sizes.at(-1)!.size].map(figure);
  const kind = sizes.every(({ leaf }) => leaf) ? 'base case' : 'call';
  const calls = `${figure(subproblems)} ${kind}${subproblems === 1 ? '' : 's'}`;
  const cost =
    sizes.length > 1
      ? `of sizes ${smallest} to ${largest}, with ${figure(work)} of work between them`
      : `of size ${largest}, for ${figure(subproblems)} × ${figure(sizes[0].work)} = ${figure(work)} of work`;
  const whole = `${name}(${size}) = ${figure(total)}`;
  const soFar = levels.slice(0, step + 1).reduce((sum, level) => sum + level.work, 0);
  const tally =
    step === depth - 1 ? `All the levels add up to ${whole}.` : `That makes ${figure(soFar)} so far, of ${whole}.`;
  return `Level ${step} has ${calls} ${cost}. ${tally}`;
}
