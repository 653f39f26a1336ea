import { type ComponentType, lazy } from 'react';

/** A page lives in `pages/<id>/`: `index.tsx` draws it, `state.ts` describes its link and `jobs.ts` runs in a worker. */
export const PAGES = [
  { id: 'recurrences', title: 'Recurrences' },
  { id: 'integers', title: 'Integers' },
  { id: 'matrices', title: 'Matrices' },
  { id: 'fourier', title: 'Fourier' },
  { id: 'polynomials', title: 'Polynomials' },
  { id: 'selection', title: 'Selection' },
  { id: 'geometry', title: 'Geometry' },
  { id: 'tiling', title: 'Tiling' },
  { id: 'race', title: 'Race' },
  { id: 'lab', title: 'Plugin lab' },
] as const;

export type PageId = (typeof PAGES)[number]['id'];

const modules = import.meta.glob<{ default: ComponentType }>('../pages/*/index.tsx');

/** Each page's component, fetched when it is first shown. */
export const PAGE_COMPONENTS = new Map<string, ComponentType>(
  PAGES.map(({ id }) => [id, lazy(() => modules[`../pages/${id}/index.tsx`]())]),
);
