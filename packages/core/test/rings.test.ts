import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  builtinRings,
  complex,
  counting,
  defineField,
  defineRing,
  DivconqError,
  float32,
  float64,
  hasModulus,
  hasTextForm,
  integers,
  isField,
  isRing,
  minPlus,
  modular,
  primeField,
  rationals,
} from '../src/index.js';
import { checkLaws } from '../src/testing.js';
import { divisionBy, isPrime, sameRing } from '../src/internal.js';
import { refusal } from './support.js';

const seeded = { seed: 1, numRuns: 300 };
const BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;
const moduli = [2, 3, 6, 641, 2 ** 26 + 15, 2 ** 31 - 1, 2 ** 31 + 11, 4294967291, 2 ** 32];

describe('every built-in ring', () => {
  const rings = [
    ...builtinRings(),
    ...moduli.map((m) => modular(m)),
    modular(10n ** 30n),
    primeField(BN254, { generator: 5 }),
  ];

  test.each(rings.map((ring) => [ring.name, ring]))('%s obeys the laws that it claims', (_, ring) => {
    expect(checkLaws(ring).failures).toEqual([]);
  });

  test.each(builtinRings().map((ring) => [ring.name, ring]))(
    '%s reads any text as a value or a clean error',
    (_, ring) => {
      if (!hasTextForm(ring)) throw new Error('no text form');
      const text = fc.string({ unit: fc.constantFrom(...'0123456789+-./eEi ∞x'), maxLength: 10 });
      fc.assert(
        fc.property(text, (input) => {
          try {
            const value = ring.parse(input);
            expect(ring.format(ring.parse(ring.format(value)))).toBe(ring.format(value));
          } catch (error) {
            if (!(error instanceof DivconqError)) throw error;
          }
        }),
        seeded,
      );
    },
  );

  test.each(builtinRings().map((ring) => [ring.name, ring]))('%s refuses what does not belong', (_, ring) => {
    for (const value of [undefined, null, '1', {}, [1]]) refusal(() => ring.from(value), 'INVALID_ARGUMENT');
    if (isField(ring)) refusal(() => ring.div(ring.one, ring.zero), 'NOT_INVERTIBLE');
  });
});

describe('modular arithmetic', () => {
  test.each(moduli)('products modulo %d agree with bigints', (m) => {
    const residue = fc.oneof(
      fc.nat(3).map((k) => Math.max(0, m - 1 - k)),
      fc.integer({ min: 0, max: m - 1 }),
    );
    const { mul } = modular(m);
    fc.assert(
      fc.property(residue, residue, (a, b) => mul(a, b) === Number((BigInt(a) * BigInt(b)) % BigInt(m))),
      seeded,
    );
  });

  test('from reduces negative, unreduced and bigint values', () => {
    expect([-1, -7, -0, 8, 2 ** 53 - 1, -(10n ** 30n)].map(modular(7).from)).toEqual([6, 0, 0, 1, 3, 6]);
    expect([-1, 15n].map(modular(7n).from)).toEqual([6n, 1n]);
    refusal(() => modular(7).from(1.5), 'INVALID_ARGUMENT');
  });

  test('a modulus out of range is refused', () => {
    for (const m of [1, 0, -5, 2.5, 2 ** 32 + 1, NaN, 1n, '7']) refusal(() => modular(m as number), 'INVALID_ARGUMENT');
  });

  test('primality agrees with a sieve, and sees through pseudoprimes', () => {
    const composite = new Uint8Array(20000).fill(1, 0, 2);
    for (let p = 2; p < 20000; p++) for (let k = p * p; k < 20000; k += p) composite[k] = 1;
    expect(composite.findIndex((flag, n) => isPrime(n) === Boolean(flag))).toBe(-1);
    for (const n of [1093n ** 2n, 3215031751n, 3825123056546413051n, 318665857834031151167461n, 2n ** 67n - 1n]) {
      refusal(() => primeField(n), 'INVALID_ARGUMENT');
    }
    expect(isPrime(2n ** 521n - 1n)).toBe(true);
    refusal(() => primeField(2n ** 20000n + 1n), 'LIMIT_EXCEEDED');
  });

  test('the default root is the one that its prime-power parts define', () => {
    const [p, n] = [421, 60];
    const power = (a, e) => Number(BigInt(a) ** BigInt(e) % BigInt(p));
    const root = primeField(p).rootOfUnity(n, 1);
    for (const [q, primePower] of [
      [2, 4],
      [3, 3],
      [5, 5],
    ]) {
      const powers = new Set(Array.from({ length: p }, (_, a) => power(a, q)));
      const h = Array.from({ length: p }, (_, a) => a).find((a) => !powers.has(a));
      expect(power(root, n / primePower)).toBe(power(h, (p - 1) / primePower));
    }
    expect(primeField(p).rootOfUnity(8, 1)).toBeUndefined();
    expect(modular(65).rootOfUnity(4, 1)).toBeUndefined();
  });

  test('a generator fixes the roots, and a false one is refused', () => {
    expect(primeField(17, { generator: 5 }).rootOfUnity(8, 1)).toBe(8);
    refusal(() => primeField(17, { generator: 2 }), 'INVALID_ARGUMENT');
    refusal(() => primeField(BN254, { generator: 125 }).rootOfUnity(3, 1), 'INVALID_ARGUMENT');
  });

  test('division by an integer exists only where it is invertible', () => {
    expect(divisionBy(modular(15), 4)!(1)).toBe(4);
    expect([divisionBy(modular(15), 3), divisionBy(integers, 2), divisionBy(primeField(7), 14)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('complex numbers', () => {
  test('division neither overflows nor underflows', () => {
    const { div } = complex;
    expect(div({ re: 1.5e308, im: 1.5e308 }, { re: 1.5e308, im: 1.5e308 })).toEqual({ re: 1, im: 0 });
    expect(div({ re: 2 ** -1074, im: 2 ** -1074 }, { re: 2 ** -1073, im: 2 ** -1074 })).toEqual({ re: 0.6, im: 0.2 });
    expect(div({ re: 2 ** 1023, im: 2 ** -1023 }, { re: 2 ** 677, im: 2 ** -677 })).toEqual({
      re: 2 ** 346,
      im: -(2 ** -1008),
    });
  });

  test('roots of unity are within an ulp at any order', () => {
    const ONE = 1n << 200n;
    const arctanOfInverse = (x) => {
      let sum = 0n;
      for (let k = 0n, term = ONE / x; term !== 0n; k++, term /= -x * x) sum += term / (2n * k + 1n);
      return sum;
    };
    const pi = 16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n);
    const series = (angle, start) => {
      let sum = 0n;
      for (let k = start, term = start ? angle : ONE; term !== 0n; k += 2n) {
        sum += term;
        term = (-term * angle * angle) / ONE / ONE / ((k + 1n) * (k + 2n));
      }
      return Number(sum) / 2 ** 200;
    };
    const orders = fc.oneof(fc.integer({ min: 1, max: 5000 }), fc.integer({ min: 1, max: 2 ** 53 - 1 }));
    fc.assert(
      fc.property(orders, fc.maxSafeNat(), (n, k) => {
        const angle = (2n * pi * BigInt(k % n)) / BigInt(n);
        const { re, im } = complex.rootOfUnity(n, k)!;
        for (const [actual, exact] of [
          [re, series(angle, 0n)],
          [im, series(angle, 1n)],
        ]) {
          expect(Math.abs(actual - exact)).toBeLessThanOrEqual(Math.abs(exact) * 2 ** -52 + 1e-50);
        }
      }),
      seeded,
    );
  });

  test('roots of different orders agree to the bit', () => {
    expect([0, 1, 2, 3].map((k) => complex.format(complex.rootOfUnity(4, k)!))).toEqual(['1', 'i', '-1', '-i']);
    for (let n = 1; n < 200; n++) expect(complex.rootOfUnity(77 * n, 77)).toEqual(complex.rootOfUnity(n, 1));
  });
});

describe('text', () => {
  test('rationals are read exactly, by an unbound parse', () => {
    expect(['3/4', ' -1.25', '2E-03', '6 / -4', '.5e1'].map(rationals.parse).map(rationals.format)).toEqual([
      '3/4',
      '-5/4',
      '1/500',
      '-3/2',
      '5',
    ]);
    refusal(() => rationals.parse('1/0'), 'NOT_INVERTIBLE');
    refusal(() => rationals.parse('1e999999999'), 'LIMIT_EXCEEDED');
  });

  test('complex numbers are read in either order', () => {
    expect(['i', '-2.5j', '1 - 2i', '3i+1e2'].map(complex.parse).map(complex.format)).toEqual([
      'i',
      '-2.5i',
      '1-2i',
      '100+3i',
    ]);
  });

  test('an error gives the position', () => {
    const cases = [
      [integers, '12x', 2],
      [float64, '', 0],
      [rationals, '3/ x', 3],
      [complex, '1+2', 3],
      [minPlus, '1 2', 2],
    ] as const;
    for (const [ring, text, position] of cases)
      expect(refusal(() => ring.parse(text), 'PARSE_ERROR').position).toBe(position);
  });

  test('single precision prints its shortest form', () => {
    expect(float32.format(float32.from(0.1))).toBe('0.1');
  });
});

describe('defined and wrapped rings', () => {
  const essentials = {
    name: 'F5',
    zero: 0,
    one: 1,
    add: (a, b) => (a + b) % 5,
    neg: (a) => (5 - a) % 5,
    mul: (a, b) => (a * b) % 5,
  };

  test('the missing operations are derived', () => {
    const field = defineField({ ...essentials, inverse: (a) => a ** 3 % 5 });
    expect([field.sub(1, 3), field.div(1, 2), field.fromInteger(-7), field.fromInteger(10n ** 30n + 3n)]).toEqual([
      3, 3, 3, 3,
    ]);
    refusal(() => field.inverse(0), 'NOT_INVERTIBLE');
  });

  test('a method that uses this works unbound', () => {
    const { sub } = defineRing({
      ...essentials,
      commutative: true,
      sub(a, b) {
        return this.add(a, this.neg(b));
      },
    });
    expect(sub(1, 3)).toBe(3);
  });

  test('an incomplete definition names what is missing', () => {
    expect(refusal(() => defineRing({ ...essentials, mul: undefined } as never), 'INVALID_ARGUMENT').message).toContain(
      'definition.mul',
    );
    refusal(() => defineField(essentials as never), 'INVALID_ARGUMENT');
  });

  test('counting tallies, drops the storage and keeps the mathematics', () => {
    const ring = counting(primeField(17));
    ring.div(ring.mul(2, ring.add(3, 4)), ring.mul(2, 2));
    expect(ring.counts).toEqual({ add: 1, sub: 0, neg: 0, mul: 2, div: 1, inverse: 0 });
    expect([ring.storage, hasModulus(ring), ring.rootOfUnity(4, 1)]).toEqual([undefined, true, 13]);
    expect(isRing(counting(minPlus))).toBe(false);
  });

  test('rings are the same by their mathematics, not their identity', () => {
    expect(sameRing(modular(7), primeField(7))).toBe(true);
    expect([sameRing(modular(7), modular(7n)), sameRing(modular(7), modular(8)), sameRing(float32, float64)]).toEqual([
      false,
      false,
      false,
    ]);
  });
});
