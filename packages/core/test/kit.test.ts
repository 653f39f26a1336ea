import { describe, expect, test } from 'vitest';
import { defineAlgorithm, definePlugin, defineRing, float64, modular, primeField } from '../src/index.js';
import { checkAlgorithm, checkLaws, checkPlugin } from '../src/testing.js';
import { trialRings } from '../src/testing/trial-rings.js';
import { listProduct, refusal } from './support.js';

const laws = ({ failures }) => failures.map(({ law }) => law);
const F17 = { ...primeField(17), storage: undefined };
const triangular = trialRings().at(-1)!;
const fold = ({ ring, values }) => values.reduce((product, x) => ring.mul(product, x), ring.one);

describe('checkLaws', () => {
  test('accepts the non-commutative trial ring', () => {
    expect(checkLaws(triangular).failures).toEqual([]);
  });

  test.each([
    ['multiplication commutes', { ...triangular, commutative: true }],
    ['multiplication associates', { ...float64, exact: true }],
    ['inverse is the multiplicative inverse', { ...F17, inverse: (a) => a }],
    ['parse reads what format writes', { ...F17, format: () => '1' }],
    ['arithmetic is what its storage declares', { ...F17, storage: 'float64' }],
    ['the modulus is zero in the ring', { ...F17, modulus: 19 }],
    ['roots of unity are principal', { ...F17, rootOfUnity: () => 1 }],
    ['roots of unity are coherent', { ...F17, rootOfUnity: (n, k) => F17.rootOfUnity(n, n === 4 ? -k : k) }],
    [
      'operations leave their operands unchanged',
      { ...triangular, one: [1, 0, 1], conjugate: (a) => Object.assign(a, [1, 2, 3]), zero: [0, 0, 0] },
    ],
    ['zero differs from one', { ...F17, equals: () => true }],
  ])('catches a ring for which "%s" is false', (law, ring) => {
    expect(laws(checkLaws(ring as never))).toContain(law);
  });

  test('gives a small counterexample that its seed finds again', () => {
    const broken = { ...F17, mul: (a, b) => Math.min(a * b, 16) };
    const [first] = checkLaws(broken, { seed: 7 }).failures;
    expect(first).toMatchObject({ seed: 7, counterexample: [1, 1, 16] });
    expect(checkLaws(broken, { seed: first.seed }).failures[0]).toEqual(first);
  });

  test('refuses to pass a ring that it cannot sample', () => {
    refusal(() => checkLaws({ ...F17, sample: undefined }), 'INVALID_ARGUMENT');
  });
});

describe('checkAlgorithm and checkPlugin', () => {
  const faulty = {
    'the result is that of the plain definition': { run: ({ ring }) => ring.one },
    'it serves every ring that it claims to': {
      run: ({ ring, values }) => fold({ ring, values: values.toReversed() }),
    },
    'inputs are left unchanged': { run: ({ ring, values }) => fold({ ring, values: values.splice(0) }) },
    'every subproblem is smaller than its problem': { run: (problem, { recurse }) => recurse(problem) },
    'it supports at least one of the problems tried': { supports: () => false, run: fold },
  };

  test('accept a right algorithm, and one that declares what it needs', () => {
    const reversed = {
      name: 'reversed',
      ...faulty['it serves every ring that it claims to'],
      supports: ({ ring }) => ring.commutative,
    };
    const algorithms = [listProduct.algorithms[0], defineAlgorithm(listProduct, reversed)];
    expect(checkPlugin(definePlugin({ name: 'good', rings: [modular(6)], algorithms }))).toEqual({
      ok: true,
      failures: [],
    });
  });

  test.each(Object.entries(faulty))('catch a plugin for which "%s" is false', (law, definition) => {
    const algorithm = defineAlgorithm(listProduct, { name: 'faulty', ...definition });
    expect(laws(checkAlgorithm(algorithm))).toEqual([law]);
    expect(laws(checkPlugin(definePlugin({ name: 'faulty', algorithms: [algorithm] })))).toEqual([law]);
  });

  test('report the smallest problem, the seed and a thrown error', () => {
    const algorithm = defineAlgorithm(listProduct, {
      name: 'fragile',
      run(problem) {
        if (problem.values.length >= 5) throw new Error('too long');
        return fold(problem);
      },
    });
    const [{ counterexample, message }] = checkAlgorithm(algorithm, { seed: 3 }).failures;
    expect(counterexample).toMatchObject({ values: { length: 5 } });
    expect(message).toMatch(/^fragile: .*ring: integers.*\(seed 3\); it threw Error: too long$/);
  });

  test("check a ring's own algorithms on that ring", () => {
    const wrong = defineAlgorithm(listProduct, { name: 'wrong', run: () => 1 });
    const report = checkPlugin(definePlugin({ name: 'own', rings: [defineRing({ ...F17, algorithms: [wrong] })] }));
    expect(report.failures).toMatchObject([{ subject: 'wrong' }]);
  });
});
