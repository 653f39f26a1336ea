import { describe, expect, test } from 'vitest';
import { createTrace, defineAlgorithm, definePlugin, defineRing, integers, minPlus, overRing } from '../src/index.js';
import { listProduct, refusal } from './support.js';

const problem = (n, ring: object = integers) =>
  ({ ring, values: Array.from({ length: n }, (_, i) => BigInt(i + 1)) }) as never;
const factorial = (n) => Array.from({ length: n }).reduce((product: bigint, _, i) => product * BigInt(i + 1), 1n);
const leafSizes = (node) => (node.children.length ? node.children.flatMap(leafSizes) : [node.size]);

function traced(n, options, ring?) {
  const trace = createTrace();
  expect(listProduct.solve(problem(n, ring), { ...options, trace })).toBe(factorial(n));
  return trace;
}

describe('the dispatcher', () => {
  test('auto stops at the crossover, a named algorithm at its own cutoff, and both at a given one', () => {
    expect(leafSizes(traced(16, {}).root)).toEqual([8, 8]);
    expect(leafSizes(traced(8, { algorithm: 'halves' }).root)).toEqual([2, 2, 2, 2]);
    for (const algorithm of ['auto', 'halves'])
      expect(leafSizes(traced(4, { algorithm, cutoff: 0 }).root)).toEqual([1, 1, 1, 1]);
  });

  test("a ring's own algorithm comes first, even below the crossover", () => {
    const own = defineAlgorithm(listProduct, { name: 'own', run: ({ values }) => factorial(values.length) });
    expect(traced(3, {}, defineRing({ ...integers, algorithms: [own] })).root.label).toBe('own');
  });

  test('an algorithm that cannot serve the ring is refused at any size', () => {
    const algorithm = defineAlgorithm(listProduct, {
      name: 'picky',
      supports: overRing,
      requires: 'subtraction',
      run: () => 0,
    });
    const { message } = refusal(
      () => listProduct.solve({ ring: minPlus, values: [1] }, { algorithm }, 'product'),
      'UNSUPPORTED_RING',
    );
    expect(message).toBe('product: algorithm "picky" cannot serve this problem over minPlus: it needs subtraction');
  });

  test('a subproblem that has not shrunk goes to the base case', () => {
    const algorithm = defineAlgorithm(listProduct, { name: 'stuck', run: (same, { recurse }) => recurse(same) });
    expect(traced(5, { algorithm }).root.children).toMatchObject([{ kind: 'base', size: 5, children: [] }]);
  });

  test('a recursion that shrinks by one does not overflow the stack', () => {
    const algorithm = defineAlgorithm(listProduct, {
      name: 'peel',
      run: ({ ring, values }, { recurse }) => ring.mul(values[0], recurse({ ring, values: values.slice(1) })),
    });
    expect(
      listProduct.solve({ ring: integers, values: Array(20000).fill(1n) }, { algorithm, trace: createTrace() }),
    ).toBe(1n);
  });

  test('bad options are refused', () => {
    const foreign = defineAlgorithm({ ...listProduct, name: 'other' }, { name: 'foreign', run: () => 0 });
    for (const options of [
      null,
      'halves',
      { algorithm: 'halfs' },
      { algorithm: foreign },
      { cutoff: -1 },
      { cutoff: 1.5 },
      { trace: {} },
    ]) {
      refusal(() => listProduct.solve(problem(4), options as never), 'INVALID_ARGUMENT');
    }
    refusal(
      () => definePlugin({ name: 'bad', algorithms: [{ name: 'loose', run() {} } as never] }),
      'INVALID_ARGUMENT',
    );
  });
});

describe('a trace', () => {
  test('holds roles and details as plain data', () => {
    const { root } = traced(5, { algorithm: 'halves', cutoff: 3 });
    expect(structuredClone(root)).toMatchObject({
      label: 'halves',
      kind: 'step',
      detail: { middle: 2 },
      children: [{ role: 'left' }, { role: 'right' }],
    });
  });

  test('stops at maxNodes and says so, and the result stays right', () => {
    const trace = createTrace({ maxNodes: 5 });
    expect(listProduct.solve(problem(40), { cutoff: 1, trace })).toBe(factorial(40));
    expect(trace).toMatchObject({ nodeCount: 5, truncated: true });
    listProduct.solve(problem(2), { trace });
    expect(trace).toMatchObject({ nodeCount: 1, truncated: false, root: { size: 2 } });
  });

  test('nests an operation called from a step, and recovers from an error', () => {
    const trace = createTrace();
    const failing = defineAlgorithm(listProduct, { name: 'failing', run: () => integers.divideExact(1n, 0n) });
    refusal(() => listProduct.solve(problem(4), { algorithm: failing, trace }), 'NOT_INVERTIBLE');
    const outer = defineAlgorithm(listProduct, {
      name: 'outer',
      run: (inner, context) => listProduct.solve(inner, { trace: context.trace }),
    });
    listProduct.solve(problem(4), { algorithm: outer, trace });
    expect(trace.root).toMatchObject({ label: 'outer', children: [{ label: 'loop' }] });
  });
});
