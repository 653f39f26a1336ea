import { algorithmSource } from '../../ui/plugin-source.js';
import type { Entry } from '../../work/registry.js';
import { boxAround } from './camera.js';
import { MAX_LINKED_POINTS, type State } from './state.js';

const POINTS_IN_A_LINE = 6;

/** For each view: the function, and the lines that print its answer. */
const CALLS = {
  closest: ['closestPair', 'console.log(closestPair(points, { algorithm }));'],
  hull: [
    'convexHull',
    "const corners = convexHull(points, { algorithm });\nconsole.log(corners.length, 'corners:', corners);",
  ],
  delaunay: [
    'delaunay',
    "const { triangles } = delaunay(points, { algorithm });\nconsole.log(triangles.length / 3, 'triangles:', triangles);",
  ],
};

function listed(points: Float64Array): string {
  const width = 2 * POINTS_IN_A_LINE;
  const lines = Array.from(
    { length: Math.ceil(points.length / width) },
    (_, i) => `  ${points.subarray(width * i, width * (i + 1)).join(', ')},\n`,
  );
  return `// x₀, y₀, x₁, y₁, …\nconst points = [\n${lines.join('')}];`;
}

export function programFor(
  state: State,
  algorithm: string,
  menu: readonly Entry[] | undefined,
  points: Float64Array,
): string {
  const { imports, expression } = algorithmSource(algorithm, menu);
  const calls = [
    CALLS[state.view],
    state.voronoi && [
      'voronoi',
      `const cells = voronoi(points, { bounds: [${boxAround(points, 1).join(', ')}] });\nconsole.log('The first cell:', cells.cell(0));`,
    ],
    state.spanningTree && [
      'minimumSpanningTree',
      "console.log('Tree length:', minimumSpanningTree(points).totalLength);",
    ],
    state.farthestPair && ['farthestPair', 'console.log(farthestPair(points));'],
  ].filter((call) => call !== false);
  const isListed = points.length <= 2 * MAX_LINKED_POINTS;
  return `${isListed ? '' : "import { readFileSync } from 'node:fs';\n"}import { ${calls.map(([name]) => name).join(', ')} } from '@divconq/geometry';
${imports}
${isListed ? listed(points) : "const points = JSON.parse(readFileSync('points.json', 'utf8')); // from “Save the points”"}
const algorithm = ${expression};

${calls.map(([, lines]) => lines).join('\n')}`;
}
