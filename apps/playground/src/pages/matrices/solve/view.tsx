import type { ReactNode } from 'react';
import { Panel, Stats } from '../../../ui/Page.js';
import { Controls } from '../Controls.js';
import { GridField } from '../grid/GridField.js';
import { MatrixFigure } from '../grid/MatrixFigure.js';
import { Refusal } from '../Refusal.js';
import { useJob, type View, type Workspace } from '../view.js';
import type { System } from './system.js';

export function useSolveView(page: Workspace): View {
  const { state, grids } = page;
  const [a, rhs] = [grids.get('a'), grids.get('rhs')];
  const job = useJob('system', state.view === 'solve' && a && rhs ? { ring: state.ring, a, rhs } : null);
  const result = a && rhs && job.result;
  return {
    idea: 'Eliminate the left half of the columns, update the right half with one matrix product, and eliminate what remains. Nearly all of the work is then in products, so solving and inverting are as fast as multiplying. Over an exact ring the answer is exact.',
    recurrence: 'T(n) = 2\\,T(n/2) + \\text{a product of size } n',
    program: result?.program,
    controls: (
      <Controls page={page} job={job}>
        <GridField key="rhs" name="b" slot="rhs" page={page} job={job} rowsNeeded={a?.length} />
      </Controls>
    ),
    children: result && <Answers result={result} />,
  };
}

function Answers({
  result: { remark, a, b, x, inverse, determinant, roughly, isExact, rank, nullSpace },
}: {
  result: System;
}): ReactNode {
  return (
    <>
      <Panel title="The solution of A · x = b">
        {x.value ? (
          <div className="equation">
            <MatrixFigure name="A" matrix={a} />
            <span className="operator">·</span>
            <div className="answer">
              <MatrixFigure name="x" matrix={x.value} />
            </div>
            <span className="operator">=</span>
            <MatrixFigure name="b" matrix={b} />
          </div>
        ) : (
          <Refusal lead="It cannot be solved here" reason={x.reason} />
        )}
        {remark && <p className="field-hint">{remark}</p>}
      </Panel>
      <Panel title="Determinant and rank">
        <Stats
          items={{ Determinant: roughly ? `≈ ${roughly}` : (determinant.value ?? '—'), Rank: rank.value ?? '—' }}
        />
        {roughly && isExact && (
          <p className="long-text mono" tabIndex={0} data-testid="exact-determinant">
            = {determinant.value}
          </p>
        )}
        {determinant.reason && <Refusal lead="The determinant cannot be found here" reason={determinant.reason} />}
        {rank.reason && <Refusal lead="The rank cannot be found here" reason={rank.reason} />}
        {nullSpace && (
          <>
            <p>A sends every combination of these columns to zero.</p>
            <div className="equation">
              <MatrixFigure name="Null space" matrix={nullSpace} />
            </div>
          </>
        )}
      </Panel>
      <Panel title="The inverse">
        {inverse.value ? (
          <div className="equation">
            <MatrixFigure name="A⁻¹" matrix={inverse.value} />
          </div>
        ) : (
          <Refusal lead="A cannot be inverted here" reason={inverse.reason} />
        )}
      </Panel>
    </>
  );
}
