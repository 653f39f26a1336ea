import './integers.css';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { Segmented } from '../../ui/fields.js';
import { Page } from '../../ui/Page.js';
import { useFactorialView, usePiView } from './digit-views.js';
import { useMultiplyView } from './multiply-view.js';
import { schema } from './state.js';

export default function Integers(): ReactNode {
  const page = usePageState('integers', schema);
  const parts = { multiply: useMultiplyView(page), pi: usePiView(page), factorial: useFactorialView(page) };
  const views = (
    <Segmented
      label="View"
      value={page.state.view}
      onChange={(view) => page.update({ view })}
      choices={[
        { value: 'multiply', label: 'Multiply' },
        { value: 'pi', label: 'Digits of π' },
        { value: 'factorial', label: 'Factorial' },
      ]}
    />
  );
  return <Page {...parts[page.state.view]} title="Integers" linkProblem={page.linkProblem} views={views} />;
}
