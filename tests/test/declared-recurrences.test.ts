import { counting, createTrace, primeField, seededRandom } from '@divconq/core';
import { Matrix } from '@divconq/matrix';
import { recursionTree, solveRecurrence } from '@divconq/recurrence';
import { expect, test } from 'vitest';
import { publishedPackages } from '../../scripts/workspace.js';

const modules = await Promise.all(publishedPackages().map(({ manifest }) => import(manifest.name)));
const operations = modules.flatMap(Object.values).filter((value) => value?.contract);
const declared = operations.flatMap(({ name: operation, algorithms }) =>
  algorithms
    .filter(({ recurrence }) => recurrence)
    .map((algorithm) => ({ operation, name: algorithm.name, algorithm })),
);

/** The least and greatest size at which growth is measured. A matrix's is its side, and an integer's its bits. */
const SIZES = {
  matrixProduct: [4, 32],
  integerProduct: [1024, 2 ** 18],
  trominoTiling: [256, 16384],
  tridiagonalEigen: [8, 64],
  bidiagonalSvd: [8, 64],
};
/** Sizes stop doubling once a trace is this large. */
const ENOUGH_NODES = 2000;
const TOLERANCE = 0.17;

/** A hull's recurrence is for the case in which no point can be discarded. */
function onCircle({ random, size }) {
  const angles = Array.from({ length: size }, () => 2 * Math.PI * random());
  const coordinates = Float64Array.from(angles.flatMap((angle) => [Math.cos(angle), Math.sin(angle)]));
  return { coordinates, indices: Uint32Array.from(angles.keys()) };
}

function squares({ ring, size, element }) {
  const square = () => Matrix.fromFlat(Array.from({ length: size * size }, element), size, size, { ring });
  return { ring, a: square(), b: square() };
}

const SAMPLES = { planarHull: onCircle, matrixProduct: squares };

/** Each step of the trace pays the recurrence's driving term, and each leaf 1. A lone leaf pays the products it counts. */
function measure(algorithm, size, seed) {
  const { operation, recurrence } = algorithm;
  const [random, ring, trace] = [
    seededRandom(seed),
    counting(primeField(998244353)),
    createTrace({ maxNodes: Infinity }),
  ];
  const sample = SAMPLES[operation.name] ?? operation.contract.sample;
  const problem = sample({ random, size, ring, element: () => ring.sample!(random) });
  if (algorithm.supports?.(problem) === false) return undefined;
  operation.solve(problem, {
    algorithm,
    trace,
    cutoff: operation.name === 'integerProduct' ? 64 : algorithm.cutoff === Infinity ? undefined : 1,
  });

  const costs = new Map<number, number>();
  const topLevel = (n) => recursionTree(`${recurrence}, T(n) = 1 for n <= ${n - 1}`, n).levels[0].work;
  const driving = (n) => costs.get(n) ?? costs.set(n, topLevel(n)).get(n);
  const recursive = (node) =>
    node.children.filter((child) => child.operation === operation.name && child.kind !== 'kernel');
  const work = (node) =>
    node.kind === 'step' ? recursive(node).reduce((sum, child) => sum + work(child), driving(node.size)) : 1;
  const divides = recursive(trace.root).some((child) => child.kind === 'step');
  return { n: trace.root.size, nodes: trace.nodeCount, work: divides ? work(trace.root) : ring.counts.mul };
}

/** The measured exponent, less the one that the declared bound predicts; `undefined` if the trace shows no work. */
function excessExponent(algorithm) {
  const { power, logPower, logLogPower } = solveRecurrence(algorithm.recurrence).growth!;
  const bound = (n) => n ** power * Math.log2(n) ** logPower * Math.log2(Math.log2(n)) ** logLogPower;
  const [least, greatest] = SIZES[algorithm.operation.name] ?? [32, 512];
  // One random pivot decides much of a selection's work, so it takes more runs to average out.
  const seeds = Array.from({ length: algorithm.operation.name === 'selection' ? 12 : 2 }, (_, i) => i + 1);
  const runs = [];
  for (let size = least; size <= greatest && !(runs.at(-1)?.nodes > ENOUGH_NODES); size *= 2)
    runs.push(...seeds.flatMap((seed) => measure(algorithm, size, seed) ?? []));
  const points = runs.filter(({ work }) => work > 0).map(({ n, work }) => [Math.log(n), Math.log(work / bound(n))]);
  return points.length > 0 ? slope(points) : undefined;
}

function slope(points) {
  const mean = (of) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const middle = mean(([x]) => x);
  return mean(([x, y]) => (x - middle) * y) / mean(([x]) => (x - middle) ** 2);
}

const measured = declared.map((entry) => ({ ...entry, excess: excessExponent(entry.algorithm) }));

test.each(measured.filter(({ excess }) => excess !== undefined))(
  '$name in $operation grows as its recurrence says',
  ({ excess }) => {
    expect(Math.abs(excess)).toBeLessThan(TOLERANCE);
  },
);

test('only algorithms that neither recurse nor use a ring go unmeasured', () => {
  expect(
    measured.filter(({ excess }) => excess === undefined).map(({ operation, name }) => `${operation}: ${name}`),
  ).toEqual([
    'integerProduct: schoolbook',
    'integerProduct: fft',
    'integerProduct: ntt',
    'closestPairSearch: rabin',
    'closestPairSearch: brute-force',
    'planarHull: monotone-chain',
  ]);
});

test('a false recurrence is caught', () => {
  const { algorithm } = declared.find(({ name }) => name === 'karatsuba')!;
  expect(Math.abs(excessExponent({ ...algorithm, recurrence: 'T(n) = 4T(n/2) + n' })!)).toBeGreaterThan(TOLERANCE);
});
