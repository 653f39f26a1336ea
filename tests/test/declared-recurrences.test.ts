import { counting, createTrace, primeField, seededRandom } from '@divconq/core';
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

/** The sizes at which growth is measured. A matrix's is its side, and an integer's its bits. */
const SIZES = { matrixProduct: [8, 64], integerProduct: [2048, 2048 * 36], trominoTiling: [16, 256] };
const TOLERANCE = 0.17;

/** Each step of the trace pays the recurrence's driving term, and each leaf 1. A lone leaf pays the products it counts. */
function measure(algorithm, size, seed) {
  const { operation, recurrence } = algorithm;
  const [random, ring, trace] = [
    seededRandom(seed),
    counting(primeField(998244353)),
    createTrace({ maxNodes: Infinity }),
  ];
  const problem = operation.contract.sample({ random, size, ring, element: () => ring.sample!(random) });
  if (algorithm.supports?.(problem) === false) return undefined;
  operation.solve(problem, {
    algorithm,
    trace,
    cutoff: operation.name === 'integerProduct' ? 64 : algorithm.cutoff === Infinity ? undefined : 1,
  });

  const costs = new Map<number, number>();
  const driving = (n) => costs.get(n) ?? costs.set(n, recursionTree(recurrence, n).levels[0].work).get(n);
  const recursive = (node) =>
    node.children.filter((child) => child.operation === operation.name && child.kind !== 'kernel');
  const work = (node) =>
    node.kind === 'step' ? recursive(node).reduce((sum, child) => sum + work(child), driving(node.size)) : 1;
  const divides = recursive(trace.root).some((child) => child.kind === 'step');
  return { n: trace.root.size, work: divides ? work(trace.root) : ring.counts.mul };
}

/** The measured exponent, less the one that the declared bound predicts; `undefined` if the trace shows no work. */
function excessExponent(algorithm) {
  const { power, logPower, logLogPower } = solveRecurrence(algorithm.recurrence).growth!;
  const bound = (n) => n ** power * Math.log2(n) ** logPower * Math.log2(Math.log2(n)) ** logLogPower;
  const [small, large] = (SIZES[algorithm.operation.name] ?? [32, 512]).map((size) => {
    const runs = [1, 2, 3, 4, 5, 6].flatMap((seed) => measure(algorithm, size, seed) ?? []);
    const mean = (of) => Math.exp(runs.reduce((sum, run) => sum + Math.log(of(run)), 0) / runs.length);
    return { n: mean(({ n }) => n), ratio: mean(({ n, work }) => work / bound(n)) };
  });
  return small.ratio > 0 ? Math.log(large.ratio / small.ratio) / Math.log(large.n / small.n) : undefined;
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
  ).toEqual([]);
});

test('a false recurrence is caught', () => {
  const { algorithm } = declared.find(({ name }) => name === 'karatsuba')!;
  expect(Math.abs(excessExponent({ ...algorithm, recurrence: 'T(n) = 4T(n/2) + n' })!)).toBeGreaterThan(TOLERANCE);
});
