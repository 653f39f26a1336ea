import * as v from 'valibot';

export const MAX_POINTS = 200_000;
/** Up to this many points are kept in the link once they have been edited. */
export const MAX_LINKED_POINTS = 1000;
/** Up to this many points, the recursion is traced. */
export const MAX_STEPPED_POINTS = 400;
export const SHAPES = ['uniform', 'clusters', 'grid', 'circle', 'spiral'] as const;

const coordinates = v.pipe(
  v.array(v.pipe(v.number(), v.finite())),
  v.maxLength(2 * MAX_LINKED_POINTS),
  v.check((values) => values.length % 2 === 0),
);

export const schema = v.object({
  view: v.optional(v.picklist(['closest', 'hull', 'delaunay']), 'delaunay'),
  /** x₀, y₀, x₁, y₁, …; while it is `null`, the points are generated from the three fields below. */
  points: v.optional(v.nullable(coordinates), null),
  shape: v.optional(v.picklist(SHAPES), 'uniform'),
  count: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_POINTS)), 36),
  seed: v.optional(v.pipe(v.number(), v.safeInteger()), 4),
  closestAlgorithm: v.optional(v.string(), 'divide-and-conquer'),
  hullAlgorithm: v.optional(v.string(), 'merge'),
  delaunayAlgorithm: v.optional(v.string(), 'guibas-stolfi'),
  voronoi: v.optional(v.boolean(), false),
  spanningTree: v.optional(v.boolean(), false),
  farthestPair: v.optional(v.boolean(), false),
});

export type State = v.InferOutput<typeof schema>;

const generated = (shape: State['shape'], count: number): Partial<State> => ({ shape, count, points: null });

export const PRESETS = {
  Scattered: generated('uniform', 36),
  Clusters: generated('clusters', 200),
  'A grid': generated('grid', 54),
  'One circle': generated('circle', 24),
  Sunflower: generated('spiral', 300),
  '100,000 points': generated('clusters', 100_000),
  Empty: generated('uniform', 0),
};
