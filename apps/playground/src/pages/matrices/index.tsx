import './matrices.css';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { download } from '../../ui/download.js';
import { Segmented } from '../../ui/fields.js';
import { Page } from '../../ui/Page.js';
import { useEigenView } from './eigen/view.js';
import { useFactorView } from './factor/view.js';
import { useFitView } from './fit/view.js';
import { useGrids } from './grid/use-grids.js';
import { useMultiplyView } from './multiply/view.js';
import { useSolveView } from './solve/view.js';
import { schema } from './state.js';
import { useJob, type Workspace } from './view.js';

const VIEWS = [
  { value: 'multiply', label: 'Multiply' },
  { value: 'solve', label: 'Solve and invert' },
  { value: 'factor', label: 'Factor' },
  { value: 'eigen', label: 'Eigenvalues' },
  { value: 'fit', label: 'Fit a line' },
] as const;

export default function Matrices(): ReactNode {
  const linked = usePageState('matrices', schema);
  const page: Workspace = { ...linked, grids: useGrids(linked), menu: useJob('menu', {}).result };
  const { program, children, ...view } = {
    multiply: useMultiplyView(page),
    solve: useSolveView(page),
    factor: useFactorView(page),
    eigen: useEigenView(page),
    fit: useFitView(page),
  }[page.state.view];
  const files = Object.entries(program?.files ?? {});
  return (
    <Page
      {...view}
      title="Matrices"
      linkProblem={page.linkProblem}
      code={program?.code ?? '// The code follows the result.'}
      views={
        <Segmented label="View" value={page.state.view} onChange={(view) => page.update({ view })} choices={VIEWS} />
      }
    >
      {children}
      {files.length > 0 && (
        <div className="row">
          <span className="muted">The code reads its data from a file.</span>
          {files.map(([name, json]) => (
            <button key={name} className="small" onClick={() => download(name, 'application/json', json)}>
              Save {name}
            </button>
          ))}
        </div>
      )}
    </Page>
  );
}
