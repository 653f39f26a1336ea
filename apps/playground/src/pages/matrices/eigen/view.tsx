import type { TraceNode } from '@divconq/core';
import type { MergeDetail } from '@divconq/matrix';
import { type ReactNode, useMemo } from 'react';
import { Panel } from '../../../ui/Page.js';
import { Player, usePlayback } from '../../../ui/Player.js';
import { stepsOf, type TraceStep } from '../../../ui/trace-steps.js';
import { TraceTree } from '../../../ui/TraceTree.js';
import { Controls } from '../Controls.js';
import { MatrixFigure } from '../grid/MatrixFigure.js';
import { Refusal } from '../Refusal.js';
import { useJob, type View, type Workspace } from '../view.js';
import { Action, ComplexPlane, lambda, Modes } from './pictures.js';
import type { Spectrum } from './spectrum.js';

export function useEigenView(page: Workspace): View {
  const { state, grids } = page;
  const a = grids.get('a');
  const job = useJob('spectrum', state.view === 'eigen' && a ? { ring: state.ring, a } : null);
  const result = a && job.result;
  return {
    idea: 'An eigenvector is a direction that A only stretches, and its eigenvalue says by how much. A symmetric matrix is reduced to three diagonals and torn in two; the eigenvalues of the halves then fence in those of the whole. Any other matrix goes through shifted QR steps.',
    recurrence: 'T(n) = 2\\,T(n/2) + \\text{a product of size } n',
    program: result?.program,
    controls: <Controls page={page} job={job} />,
    children: result && <Results result={result} />,
  };
}

function Results({
  result: {
    pairs: { value: pairs, reason },
    polynomial,
    remark,
  },
}: {
  result: Spectrum;
}): ReactNode {
  return (
    <>
      <Panel title="The eigenvalues">
        {reason && <Refusal lead="They cannot be found here" reason={reason} />}
        {pairs && (
          <>
            <div className="columns">
              <ComplexPlane pairs={pairs} />
              {pairs.plane && <Action pairs={pairs} />}
            </div>
            <ol className="eigenvalues" tabIndex={0} aria-label="Eigenvalues">
              {pairs.texts.map((text, i) => (
                <li key={i}>
                  <span className="muted">{lambda(i)}</span> <span data-testid="eigenvalue">{text}</span>
                </li>
              ))}
            </ol>
          </>
        )}
        {polynomial && (
          <p className="long-text" tabIndex={0}>
            They are the roots of <strong data-testid="characteristic">{polynomial}</strong>
          </p>
        )}
        {pairs && remark && <p className="field-hint">{remark}</p>}
      </Panel>
      {pairs && (
        <Panel title="The eigenvectors, in columns">
          <div className="equation">
            <MatrixFigure name="V" matrix={pairs.vectors} />
          </div>
          {pairs.modes && pairs.values.length > 2 && <Modes pairs={pairs} />}
        </Panel>
      )}
      {pairs?.root && pairs.root.children.length > 0 && <Tearing root={pairs.root} />}
    </>
  );
}

function Tearing({ root }: { root: TraceNode }): ReactNode {
  const steps = useMemo(() => stepsOf(root), [root]);
  const playback = usePlayback(steps.length, root);
  return (
    <Panel title="Cuppen’s recursion">
      <TraceTree steps={steps} step={playback.step} onSeek={playback.seek} />
      <Player playback={playback} caption={captionOf(steps[playback.step])} />
    </Panel>
  );
}

function captionOf({ phase, node: { size, detail } }: TraceStep): string {
  const { split, deflated } = (detail ?? {}) as Partial<MergeDetail>;
  if (phase === 'solve') return `A block of order ${size} is small enough to solve outright.`;
  if (phase === 'divide')
    return `Tear the tridiagonal block of order ${size} after row ${split}. What joined the halves is a matrix of rank one.`;
  return `Merge the halves into ${size} eigenvalues: ${deflated} carry over as they are, and ${size - deflated!} are roots of the secular equation.`;
}
