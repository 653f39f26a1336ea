import './fourier.css';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { Segmented } from '../../ui/fields.js';
import { Page } from '../../ui/Page.js';
import { useButterfliesView } from './butterflies/view.js';
import { useImageView } from './image/view.js';
import { useSoundView } from './sound/view.js';
import { schema } from './state.js';

export default function Fourier(): ReactNode {
  const page = usePageState('fourier', schema);
  const parts = { sound: useSoundView(page), butterflies: useButterfliesView(page), image: useImageView(page) };
  const views = (
    <Segmented
      label="View"
      value={page.state.view}
      onChange={(view) => page.update({ view })}
      choices={[
        { value: 'sound', label: 'Sound' },
        { value: 'butterflies', label: 'Butterflies' },
        { value: 'image', label: 'Image' },
      ]}
    />
  );
  return <Page {...parts[page.state.view]} title="Fourier" linkProblem={page.linkProblem} views={views} />;
}
