import { dot, line, type PlotOptions } from '@observablehq/plot';
import { Fragment, type ReactNode, useMemo } from 'react';
import { Chart } from '../../../ui/Chart.js';
import { Segmented } from '../../../ui/fields.js';
import { figure, powerTicks, tickLabel } from '../../../ui/figures.js';
import { Panel, Stats } from '../../../ui/Page.js';
import { seriesColor } from '../../../ui/theme.js';
import { Controls } from '../Controls.js';
import { MatrixFigure } from '../grid/MatrixFigure.js';
import { Refusal } from '../Refusal.js';
import { useJob, type View, type Workspace } from '../view.js';
import type { Factorisation } from './factors.js';

const METHODS = {
  lu: {
    label: 'LU',
    idea: 'Elimination, written down: the rows of A, reordered, are a lower triangle times an upper one. The left half of the columns is factored first, and one matrix product brings the right half up to date. Any field will do.',
  },
  qr: {
    label: 'QR',
    idea: 'Reflections turn the columns of A into perpendicular ones of length 1, and the triangle R says how to get A back. The reflections for the left half of the columns reach the right half all at once, as a matrix product.',
  },
  cholesky: {
    label: 'Cholesky',
    idea: 'A symmetric, positive definite matrix has a triangular square root. Factor the top left quarter, solve for the block beneath it, subtract one product from the bottom right quarter, and factor that.',
  },
  svd: {
    label: 'SVD',
    idea: 'Every matrix is a rotation, a stretch along the axes, and another rotation. A is first reduced to two diagonals, which are cut in half; the singular values of the halves are then merged by finding the roots of one equation.',
  },
} as const;

const CHOICES = (['lu', 'qr', 'cholesky', 'svd'] as const).map((value) => ({ value, label: METHODS[value].label }));

export function useFactorView(page: Workspace): View {
  const { state, update, grids } = page;
  const { ring, factorisation: method } = state;
  const a = grids.get('a');
  const job = useJob('factors', state.view === 'factor' && a ? { ring, a, method } : null);
  const result = a && job.result;
  const values = result?.outcome.value?.singularValues;
  const choice = (
    <div className="views">
      <Segmented
        label="Factorisation"
        choices={CHOICES}
        value={method}
        onChange={(factorisation) => update({ factorisation })}
      />
    </div>
  );
  return {
    idea: METHODS[method].idea,
    recurrence: 'T(n) = 2\\,T(n/2) + \\text{a product of size } n',
    program: result?.program,
    controls: <Controls page={page} job={job} />,
    children: (
      <>
        <Panel title="The factors" tools={choice}>
          {result?.outcome.value && <Equation factorisation={result.outcome.value} />}
          {result?.outcome.reason && (
            <Refusal lead={`${METHODS[result.method].label} is not possible here`} reason={result.outcome.reason} />
          )}
          {result?.remark && <p className="field-hint">{result.remark}</p>}
        </Panel>
        {values && values[0] > 0 && <SingularValues values={values} />}
      </>
    ),
  };
}

function Equation({
  factorisation: { left, factors, permutation, error },
}: {
  factorisation: Factorisation;
}): ReactNode {
  const order = permutation?.map((i) => i + 1);
  return (
    <>
      <div className="equation shaded">
        <MatrixFigure name={left[0]} matrix={left[1]} />
        {factors.map(([name, matrix], i) => (
          <Fragment key={name}>
            <span className="operator">{i === 0 ? '=' : '·'}</span>
            <MatrixFigure name={name} matrix={matrix} />
          </Fragment>
        ))}
      </div>
      <Stats
        items={{
          ...(order && { 'Rows of A in PA': order.slice(0, 16).join(', ') + (order.length > 16 ? ', …' : '') }),
          ...(error !== undefined && { 'Error, multiplied back': error === 'none' ? error : figure(error) }),
        }}
      />
    </>
  );
}

function SingularValues({ values }: { values: number[] }): ReactNode {
  const options = useMemo((): PlotOptions => {
    const positive = values.filter((value) => value > 0);
    const points = positive.map((value, i) => [i + 1, value]);
    const spread = positive[0] / positive.at(-1)! > 100;
    return {
      height: 240,
      marginTop: 28,
      x: {
        label: 'k',
        inset: 12,
        ticks: Math.min(10, points.length),
        tickFormat: (k: number) => (Number.isInteger(k) ? String(k) : ''),
      },
      y: {
        label: 'σₖ',
        grid: true,
        tickFormat: tickLabel,
        ...(spread ? { type: 'log', ticks: powerTicks(positive, 10) } : { zero: true }),
      },
      marks: [
        line(points, { stroke: seriesColor(0) }),
        dot(points, { fill: seriesColor(0), r: points.length > 40 ? 2 : 4.5 }),
      ],
    };
  }, [values]);
  const [largest, least] = [values[0], values.at(-1)!];
  return (
    <Panel title="The singular values">
      <Chart label={`They fall from ${figure(largest)} to ${figure(least)}`} options={options} />
      <Stats
        items={{
          Largest: figure(largest),
          Least: figure(least),
          'Condition number': least > 0 ? figure(largest / least) : '∞',
        }}
      />
    </Panel>
  );
}
