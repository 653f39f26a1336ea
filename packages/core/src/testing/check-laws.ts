import { hasRootsOfUnity } from '../algebra/abilities.js';
import { isRing, type Semiring } from '../algebra/structures.js';
import { invalidArgument } from '../errors.js';
import { readInteger, readOptions, readRing, readSize } from '../input/arguments.js';
import { type Random, seededRandom } from '../random.js';
import { closenessIn, sizeOf } from './closeness.js';
import { LAW_GROUPS, type LawGroup, type Subject } from './laws.js';
import { type Failure, failure, type Report, reportOf, snapshot } from './report.js';
import { ROOT_ORDERS, rootLaws } from './root-laws.js';

/** Options of `checkLaws`. */
export interface LawCheckOptions<T> {
  /** Makes an element from `random()`, which is seeded and in [0, 1). By default the ring's own `sample`. */
  sample?(random: Random): T;
  /** 1 by default. */
  readonly seed?: number;
  /** How many triples of elements to try; 100 by default, and at most a million. */
  readonly runs?: number;
}

const UNMODIFIED = 'operations leave their operands unchanged';

/**
 * Tests every law that a ring claims: those of a semiring, ring or field, commutativity, each optional ability, its
 * roots of unity and its storage. An inexact ring may differ in the later half of its digits.
 *
 * @example
 * checkLaws(primeField(7), { sample: (random) => Math.floor(random() * 7) }).ok; // true
 * @throws `INVALID_ARGUMENT` if there is no way to sample elements. A broken law is reported, not thrown.
 */
export function checkLaws<T, A>(ring: Semiring<T, A>, options?: LawCheckOptions<T>): Report {
  readRing('checkLaws', ring);
  const { sample = ring.sample, seed = 1, runs = 100 } = readOptions('checkLaws', options);
  if (typeof sample !== 'function') {
    throw invalidArgument('checkLaws', 'sample', `a function that makes a random element of ${ring.name}`, sample);
  }
  readSize('checkLaws', 'runs', runs, 1, 1e6);
  const random = seededRandom(readInteger('checkLaws', 'seed', seed, -Infinity));

  const subject = ring as unknown as Subject;
  const failures = new Map<string, Failure>();
  const test = (law: string, counterexample: unknown[], holds: (...elements: never[]) => boolean): void => {
    if (failures.has(law)) return;
    const found = { subject: ring.name, law, counterexample, seed };
    const before = snapshot(counterexample);
    try {
      if (!holds(...(counterexample as never[]))) failures.set(law, failure(found));
    } catch (error) {
      failures.set(law, failure(found, error));
    }
    if (failures.has(UNMODIFIED) || snapshot(counterexample) === before) return;
    failures.set(UNMODIFIED, failure({ ...found, law: UNMODIFIED }));
  };

  const groups = LAW_GROUPS.filter((group) => group.claimedBy(ring));
  for (const elements of triples(subject, () => sample(random), runs)) {
    for (const [law, holds] of lawsAt(subject, groups, elements)) test(law, elements.slice(0, holds.length), holds);
  }
  if (hasRootsOfUnity(ring)) {
    for (const order of ROOT_ORDERS) {
      const a = sample(random);
      for (const [law, holds] of Object.entries(rootLaws(subject, closenessIn(ring, Math.max(1, sizeOf(ring, a)))))) {
        const check = (): boolean => ring.rootOfUnity(order, 1) === undefined || holds(order, a);
        test(law, holds.length > 1 ? [{ order }, a] : [{ order }], check);
      }
    }
  }
  return reportOf([...failures.values()]);
}

/** The simplest elements come first, so that a counterexample is small. */
function* triples(ring: Subject, sample: () => unknown, runs: number): Generator<unknown[]> {
  const simple = [ring.zero, ring.one, ring.add(ring.one, ring.one), ...(isRing(ring) ? [ring.neg(ring.one)] : [])];
  for (const a of simple) for (const b of simple) for (const c of simple) yield [a, b, c];
  for (let run = 0; run < runs; run++) yield [sample(), sample(), sample()];
}

function lawsAt(
  ring: Subject,
  groups: readonly LawGroup[],
  elements: unknown[],
): [string, (...elements: unknown[]) => boolean][] {
  // Rounding errors grow with the largest product that a law forms.
  const scale = elements.reduce((product: number, a) => product * Math.max(1, sizeOf(ring, a)), 1);
  const same = closenessIn(ring, scale);
  return groups.flatMap((group) => Object.entries(group.laws(ring, same)));
}
