import { Refusal, refuse } from '../refusal.js';
import { type Expression, numeral, partsOf, unary } from '../syntax/expression.js';
import type { BaseCase, Recurrence } from '../syntax/parse.js';
import { type Arithmetic, compile, type Compiled, type Constants } from './arithmetic.js';

/** The most bits of exact values that one table holds. */
const MAX_STORED_BITS = 2 ** 30;
/** How many calls in one chain may fail to shrink before the chain is taken to be endless. */
const MAX_RISES = 200;

export const DEFAULT_BASE: BaseCase = { size: 1, orLess: true, value: numeral(1) };

/** The base case that covers a size. A size below every base case, but not negative, takes the least one. */
export function baseCaseAt({ baseCases, name }: Recurrence, size: number | bigint): BaseCase | undefined {
  if (baseCases.length === 0) return size <= 1 ? DEFAULT_BASE : undefined;
  if (size > baseCases.at(-1)!.size) return undefined;
  const given = baseCases.find((base) => base.size === Number(size) || (base.orLess && size < base.size));
  if (given || size > baseCases[0].size) return given;
  return size >= 0 ? baseCases[0] : refuse(`the sizes pass every base case and reach ${name}(${size})`);
}

/** Says at which size a formula failed. */
function atSize<V>({ name }: Recurrence, size: number | bigint, work: () => V): V {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === 'LIMIT_EXCEEDED') throw error;
    return refuse(`at ${name}(${size}), ${error.reason}`, error.code);
  }
}

function tooMany(limit: number): never {
  return refuse(`the recursion must visit at most ${limit} sizes and hold at most 2^30 bits`, 'LIMIT_EXCEEDED');
}

function neverEnds({ name }: Recurrence, size: number | bigint): never {
  return refuse(`the sizes never reach a base case: ${name}(${size}) needs itself or ever larger sizes`);
}

/** The sizes of the calls, innermost first, so that T(T(n − 1)) knows its size by the time that it is asked. */
function compileSizes<V>(right: Expression, arithmetic: Arithmetic<V>, constants: Constants): Compiled<V>[] {
  const calls = partsOf(right).flatMap((part) => (part.kind === 'call' ? [unary('floor', part.argument)] : []));
  return calls.reverse().map((size) => compile(size, arithmetic, constants));
}

/** T as a function that remembers its values. It keeps its own stack, so the depth of the recursion is no limit. */
export function tabulate<V>(recurrence: Recurrence, arithmetic: Arithmetic<V>, constants: Constants): (n: V) => V {
  const rule = compile(recurrence.right, arithmetic, constants);
  const sizes = compileSizes(recurrence.right, arithmetic, constants);
  const bases = new Map(
    [DEFAULT_BASE, ...recurrence.baseCases].map((base) => [base, compile(base.value, arithmetic, constants)]),
  );
  const values = new Map<number | bigint, V>();
  const lookUp = (size: V): V => values.get(arithmetic.key(size))!;
  const { maxSizes } = arithmetic;
  let storedBits = 0;

  /** Stores T(n), or returns a size whose value it needs first. */
  function settle(n: V, key: number | bigint): V | undefined {
    const base = baseCaseAt(recurrence, key);
    return atSize(recurrence, key, () => {
      for (const size of base ? [] : sizes) {
        const needed = size(n, lookUp);
        if (!values.has(arithmetic.key(needed))) return needed;
      }
      const value = (base ? bases.get(base)! : rule)(n, lookUp);
      storedBits += arithmetic.weigh(value);
      values.set(key, value);
      return undefined;
    });
  }

  return (n) => {
    const stack = [n];
    // Only a call that does not shrink can lead round in a circle, so only those are remembered.
    const risen = new Set<number | bigint>();
    while (stack.length > 0) {
      const key = arithmetic.key(stack.at(-1)!);
      const needed = values.has(key) ? undefined : settle(stack.at(-1)!, key);
      if (needed === undefined) {
        risen.delete(key);
        stack.pop();
      } else {
        const next = arithmetic.key(needed);
        if (next === key && typeof key === 'number' && key > 2 ** 53) tooMany(maxSizes);
        if (!(next < key) && (risen.has(next) || risen.add(next).size > MAX_RISES)) neverEnds(recurrence, key);
        stack.push(needed);
      }
      if (stack.length + values.size > maxSizes || storedBits > MAX_STORED_BITS) tooMany(maxSizes);
    }
    return lookUp(n);
  };
}
