import './polynomials.css';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { Segmented } from '../../ui/fields.js';
import { Page } from '../../ui/Page.js';
import { useInterpolateView } from './interpolate/view.js';
import { useMultiplyView } from './multiply/view.js';
import { useRootsView } from './roots/view.js';
import { schema } from './state.js';

const VIEWS = [
  { value: 'interpolate', label: 'Interpolate' },
  { value: 'roots', label: 'Multiply at the roots' },
  { value: 'multiply', label: 'Any ring and algorithm' },
] as const;

export default function Polynomials(): ReactNode {
  const page = usePageState('polynomials', schema);
  const { code, ...view } = {
    interpolate: useInterpolateView(page),
    roots: useRootsView(page),
    multiply: useMultiplyView(page),
  }[page.state.view];
  return (
    <Page
      {...view}
      title="Polynomials"
      linkProblem={page.linkProblem}
      code={code ?? '// The code follows the result.'}
      views={
        <Segmented label="View" value={page.state.view} onChange={(view) => page.update({ view })} choices={VIEWS} />
      }
    />
  );
}
