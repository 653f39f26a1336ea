import { boxAround } from './camera.js';
import { MAX_LINKED_POINTS, type State } from './state.js';

const FUNCTIONS = { closest: 'closestPair', hull: 'convexHull', delaunay: 'delaunay' };

export function programFor(state: State, algorithm: string, points: Float64Array): string {
  const calls = [
    `${FUNCTIONS[state.view]}(points, { algorithm: ${JSON.stringify(algorithm)} })`,
    state.voronoi && `voronoi(points, { bounds: [${boxAround(points, 1).join(', ')}] }).cell(0)`,
    state.spanningTree && 'minimumSpanningTree(points)',
    state.farthestPair && 'farthestPair(points)',
  ].filter((call) => call !== false);
  const isListed = points.length <= 2 * MAX_LINKED_POINTS;
  const rows = Array.from(
    { length: isListed ? Math.ceil(points.length / 12) : 0 },
    (_, row) => `  ${points.subarray(12 * row, 12 * row + 12).join(', ')},\n`,
  );
  const data = isListed
    ? `[\n${rows.join('')}]`
    : `JSON.parse(readFileSync('points.json', 'utf8')); // from “Save the points”`;
  return `${isListed ? '' : "import { readFileSync } from 'node:fs';\n"}import { ${calls.map((call) => call.split('(')[0]).join(', ')} } from '@divconq/geometry';

const points = ${data}${isListed ? ';' : ''}
${calls.map((call) => `console.log(${call});`).join('\n')}`;
}
