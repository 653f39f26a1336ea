import { closestPair, convexHull, delaunay, minimumSpanningTree, voronoi } from '@divconq/geometry';
import Delaunator from 'delaunator';
import { formatSize } from '../src/data.js';
import { inFreshProcess } from '../src/footprint.js';
import { type Figure, type Race, race, type Suite } from '../src/rows.js';
import { median, rounded, timeInTurns } from '../src/timing.js';
import { checksum, joinsAll, shortestEdge } from './geometry/checks.js';
import { coplanar, shapes, uniform } from './geometry/shapes.js';

type Targets = Pick<Race, 'must' | 'aim'>;

const delaunayRace = (count: number, shape: string, targets: Targets = {}): Race =>
  race(`Delaunay, ${formatSize(count)} ${shape} points`, targets, () => {
    const points = (shapes[shape] ?? uniform)(count);
    return {
      ours: () => delaunay(points),
      peers: { delaunator: () => new Delaunator(points) },
      isRight: (ours) => joinsAll(points, ours),
      // Points on one circle can be joined in several ways, so there only the number of triangles has to agree.
      agree: (ours, theirs) =>
        ours.triangles.length === theirs.triangles.length &&
        (shape !== 'uniform' || checksum(ours.triangles) === checksum(theirs.triangles)),
    };
  });

const closestPairRace = (count: number, targets: Targets = {}): Race =>
  race(`closest pair, ${formatSize(count)} uniform points`, targets, () => {
    const points = uniform(count);
    return {
      ours: () => closestPair(points),
      peers: { "delaunator's triangulation": () => new Delaunator(points) },
      agree: (ours, theirs) => Math.abs(ours.distance / shortestEdge(points, theirs.triangles) - 1) < 1e-12,
    };
  });

/** The time for 10^5 points, and how much it has grown since a tenth of them: about 100× would be quadratic. */
const growth = (
  job: string,
  make: (count: number) => Float64Array,
  run: (points: Float64Array) => unknown,
): Figure => ({
  job,
  unit: 'ms',
  async measure() {
    const tasks = [make(1e4), make(1e5)].map((points) => () => run(points));
    const [small, large] = (await timeInTurns(tasks, { quick: true })).map(median);
    return { value: large, note: `${rounded(large / small)}× the time for 10^4` };
  },
});

const peakMemory = (count: number): Figure => ({
  job: `Delaunay, ${formatSize(count)} points, peak memory`,
  unit: 'bytes a point',
  measure: () =>
    inFreshProcess<number>(`
      import { delaunay } from '@divconq/geometry';
      const points = new Float64Array(${2 * count});
      for (let k = 0; k < points.length; k++) points[k] = Math.random();
      const before = process.memoryUsage.rss();
      delaunay(points);
      console.log((1024 * process.resourceUsage().maxRSS - before) / ${count});`),
});

const inSpace = (points: Float64Array): unknown => closestPair(points, { dimensions: 3 });

function allCells(points: Float64Array): unknown {
  const { cell } = voronoi(points, { bounds: [0, 0, 1, 1] });
  return Array.from({ length: points.length / 2 }, (_, i) => cell(i));
}

export default {
  title: 'Geometry',
  warmUp() {
    for (const make of Object.values(shapes)) {
      const points = make(2000);
      delaunay(Array.from({ length: 2000 }, (_, i) => [points[2 * i], points[2 * i + 1]]));
      closestPair(Array.from(points));
    }
    inSpace(coplanar(2000));
  },
  rows: [
    delaunayRace(1e5, 'uniform', { must: 1, aim: 1.5 }),
    delaunayRace(1e6, 'uniform', { must: 1.8, aim: 3 }),
    closestPairRace(1e6, { must: 4, aim: 10 }),
    delaunayRace(100, 'uniform'),
    delaunayRace(1000, 'uniform'),
    closestPairRace(100),
    delaunayRace(1e5, 'clustered'),
    delaunayRace(1e5, 'grid'),
    ...['circle', 'nearly collinear'].map((shape) => growth(`Delaunay, 10^5 ${shape} points`, shapes[shape], delaunay)),
    ...Object.entries(shapes).map(([shape, make]) => growth(`closest pair, 10^5 ${shape} points`, make, closestPair)),
    growth('closest pair, 10^5 points in 3-D', (count) => uniform(count, 3), inSpace),
    growth('closest pair, 10^5 coplanar points in 3-D', coplanar, inSpace),
    growth('convex hull, 10^5 uniform points', uniform, convexHull),
    growth('convex hull, 10^5 circle points', shapes.circle, convexHull),
    growth('Voronoi, all cells of 10^5 uniform points', uniform, allCells),
    growth('spanning tree, 10^5 uniform points', uniform, minimumSpanningTree),
    peakMemory(1e5),
    peakMemory(1e6),
  ],
} satisfies Suite;
