import { pluginImports, pluginPart } from '../../ui/plugin-source.js';
import type { Entry } from '../../work/registry.js';
import { COUNTED_PROBLEMS, courseOf, FITTED_POINTS, sizesOf } from './courses.js';
import type { Lane, Listing } from './jobs.js';
import type { Unit } from './measure.js';
import type { State } from './state.js';

/** For each unit: what the program imports for it, and the lines that give `cost` for a `problem`. */
const MEASURES: Record<Unit, { imports: string[]; lines(solve: string): string[] }> = {
  milliseconds: {
    imports: [],
    lines: (solve) => [
      'const start = performance.now();',
      `${solve}(problem, options);`,
      'const cost = performance.now() - start;',
    ],
  },
  'ring operations': {
    imports: ['counting'],
    lines: (solve) => [
      'for (const kind in ring.counts) ring.counts[kind] = 0;',
      `${solve}(problem, options);`,
      'const cost = Object.values(ring.counts).reduce((a, b) => a + b);',
    ],
  },
  comparisons: {
    imports: [],
    lines: (solve) => [
      'let cost = 0;',
      `${solve}({ ...problem, compare: (a, b) => (cost++, problem.compare(a, b)) }, options);`,
    ],
  },
  calls: {
    imports: ['createTrace'],
    lines: (solve) => [
      'const trace = createTrace({ maxNodes: Infinity });',
      `${solve}(problem, { ...options, trace });`,
      'const cost = trace.nodeCount;',
    ],
  },
};

function ringSource(entry: Entry): { imports: string[]; expression: string } {
  const fromPlugin = pluginPart(entry, 'rings');
  if (fromPlugin) return { imports: [], expression: fromPlugin };
  const [, constructor] = /^(modular|primeField)\(\d+n?\)$/.exec(entry.name) ?? [];
  if (constructor) return { imports: [constructor], expression: entry.name };
  return {
    imports: ['builtinRings'],
    expression: `builtinRings().find(({ name }) => name === ${JSON.stringify(entry.name)})`,
  };
}

/** The race, as far as each algorithm got on the page. */
export function programOf(state: State, listing: Listing, lanes: readonly Lane[]): string {
  const { exportName: operation, overRings } = listing;
  const entryOf = (entries: readonly Entry[], wanted: string): Entry =>
    entries.find(({ name }) => name === wanted) ?? { name: wanted };
  const unit = state.measure === 'time' ? 'milliseconds' : listing.counted;
  const ringEntries = overRings ? [entryOf(listing.rings, state.ring)] : [];
  const [ring] = ringEntries.map(ringSource);
  const entrants = lanes
    .filter(({ points }) => points.length > 0)
    .map(({ name, points }) => ({ entry: entryOf(listing.algorithms, name), reach: points.at(-1)![0] }));
  const fromCore = [...MEASURES[unit].imports, ...(ring?.imports ?? []), 'seededRandom'].sort();
  const source = ring ? 'ring, element: () => ring.sample(random), random: () => 0' : 'random';

  return `import { ${fromCore.join(', ')} } from '@divconq/core';
import { ${operation} } from '${listing.packageName}';
import { fitGrowth } from '@divconq/recurrence';
${pluginImports([...ringEntries, ...entrants.map(({ entry }) => entry)])}
${ring ? `const ring = ${unit === 'ring operations' ? `counting(${ring.expression})` : ring.expression};\n` : ''}const sizes = [${sizesOf(courseOf(listing.name), state.largestSize).join(', ')}];
const rounds = ${unit === 'ring operations' ? 1 : COUNTED_PROBLEMS};
// Each algorithm, and the size that it reached.
const entrants = [
${entrants.map(({ entry, reach }) => `  [${pluginPart(entry, 'algorithms') ?? JSON.stringify(entry.name)}, ${reach}],\n`).join('')}];

for (const [algorithm, reach] of entrants) {
  const options = { algorithm${state.cutoff === null ? '' : `, cutoff: ${state.cutoff}`} };
  const points = new Map();
  for (const size of sizes.filter((size) => size <= reach)) {
    let [n, total] = [0, 0];
    for (let round = 0; round < rounds; round++) {
      const random = seededRandom(size + round);
      const problem = ${operation}.contract.sample({ size, ${source} });
      n ||= ${operation}.size(problem);
      ${MEASURES[unit].lines(`${operation}.solve`).join('\n      ')}
      total += cost;
    }
    if (total > 0 && !points.has(n)) points.set(n, total / rounds);
  }
  console.log(algorithm.name ?? algorithm, points, points.size >= 3 && fitGrowth([...points].slice(-${FITTED_POINTS})).text);
}`;
}
