import type { Solution } from '@divconq/recurrence';
import type { ReactNode } from 'react';
import { Notice } from '../../ui/Notice.js';
import { Panel, Stats } from '../../ui/Page.js';
import { Tex } from '../../ui/Tex.js';
import type { Analysis } from './jobs.js';

const METHODS = new Map([
  ['master-theorem', 'Master theorem'],
  ['akra-bazzi', 'Akra–Bazzi'],
  ['summation', 'Summation'],
  ['full-history', 'Full history'],
  ['characteristic-roots', 'Characteristic roots'],
  ['change-of-variable', 'Change of variable'],
  ['iteration', 'Iteration'],
  ['substitution', 'Substitution'],
]);
const HOLDERS = { root: 'At the root', leaves: 'In the leaves', all: 'Spread over the levels' };

export function Bound({ analysis: { latex, solution, closedForm, tree } }: { analysis: Analysis }): ReactNode {
  const bound = solution.value;
  const dominant = bound?.dominant ?? tree.value?.dominant;
  return (
    <Panel title="The bound">
      <div className="verdict">
        <div data-testid="as-read">
          <Tex block>{latex}</Tex>
        </div>
        {bound && <span className="muted">gives</span>}
        {bound && (
          <div className="verdict-bound" data-bound={bound.text}>
            <Tex block>{bound.latex}</Tex>
          </div>
        )}
      </div>
      {bound ? (
        <div className="verdict-facts">
          <Stats
            items={{
              Method: METHODS.get(bound.method) ?? bound.method,
              ...(dominant && { 'Most of the work': HOLDERS[dominant] }),
              ...(closedForm && {
                [`Exactly, for ${closedForm.validFor.text.replace('^k', 'ᵏ')}`]: <Tex block>{closedForm.latex}</Tex>,
              }),
            }}
          />
        </div>
      ) : (
        <Notice>No bound was found: {solution.reason}.</Notice>
      )}
    </Panel>
  );
}

export function Steps({ solution }: { solution: Solution }): ReactNode {
  return (
    <Panel title="The steps">
      <ol className="reasoning">
        {solution.steps.map(({ text, latex }, i) => (
          <li key={i}>
            {text}
            <Tex block>{latex}</Tex>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
