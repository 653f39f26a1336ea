import { algorithmSource } from '../../ui/plugin-source.js';
import type { Entry } from '../../work/registry.js';
import { isMergeSort, type State } from './state.js';

const list = (items: readonly unknown[]): string => `[${items.map((item) => JSON.stringify(item)).join(', ')}]`;

export function programFor(
  state: State,
  name: string,
  menu?: readonly Entry[],
  values: readonly number[] = [],
): string {
  const { view, rank, seed, first, second } = state;
  const { imports, expression } = algorithmSource(name, menu);
  const opening = (functions: string): string => `import { createTrace } from '@divconq/core';
import { ${functions} } from '@divconq/select';
${imports}
const algorithm = ${expression};
const trace = createTrace();`;

  if (view === 'inversions') {
    return `${opening('countInversions')}
const first = ${list(first)};
const second = ${list(second)};

// rankingDistance(first, second) does both steps in one call.
const places = second.map((item) => first.indexOf(item) + 1);
console.log(countInversions(places, { algorithm, trace }), 'inversions');`;
  }
  const called = view === 'select' ? 'select' : isMergeSort(name) ? 'mergeSort' : 'quickSort';
  return `${opening(called)}
const values = ${list(values)};

let comparisons = 0;
const compare = (a, b) => (comparisons++, a - b);
console.log(${called}(values, ${view === 'select' ? `${rank}, ` : ''}{ algorithm, compare, seed: ${seed}, trace }));
console.log(comparisons, 'comparisons');`;
}
