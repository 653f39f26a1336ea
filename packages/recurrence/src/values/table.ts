import { roughBits } from '../exact/fixed-point.js';
import { Refusal, refuse } from '../refusal.js';
import { contains, type Expression, numeral, partsOf, unary } from '../syntax/expression.js';
import type { BaseCase, Recurrence } from '../syntax/parse.js';
import { type Arithmetic, compile, type Compiled, type Constants } from './arithmetic.js';

type Size = number | bigint;

/** Limits on exact values: the bits held at once, and the bit operations in all, which come to seconds. */
const [MAX_STORED_BITS, MAX_WORK] = [2 ** 30, 2 ** 35];
export const MAX_SIZE_BITS = 8192;
const LONG_VALUE_BITS = 4096;
/** The depth at which a recursion that is far too deep is recognised. */
const PACE_DEPTH = 1000;
/** How many calls in one chain may fail to shrink before the chain is taken to be endless. */
const MAX_RISES = 200;

export const DEFAULT_BASE: BaseCase = { size: 1, orLess: true, value: numeral(1) };

/** The base case that covers a size. A size below every base case, but not negative, takes the least one. */
export function baseCaseAt({ baseCases, name }: Recurrence, size: Size): BaseCase | undefined {
  if (baseCases.length === 0) return size <= 1 ? DEFAULT_BASE : undefined;
  if (size > baseCases.at(-1)!.size) return undefined;
  const given = baseCases.find((base) => base.size === Number(size) || (base.orLess && size < base.size));
  if (given || size > baseCases[0].size) return given;
  return size >= 0 ? baseCases[0] : refuse(`the sizes pass every base case and reach ${name}(${size})`);
}

function tooLarge(maxSizes: number): never {
  return refuse(
    `the recursion must visit at most ${maxSizes} sizes, and its exact values must stay within the limits on work and memory`,
    'LIMIT_EXCEEDED',
  );
}

const isAstronomical = (size: Size): boolean =>
  typeof size === 'number' ? !Number.isFinite(size) : roughBits(size) > 2 * MAX_SIZE_BITS;

/** The k of a size written n − k. */
const shiftOf = (size: Expression): number =>
  size.kind === 'subtract' && size.left.kind === 'variable' && size.right.kind === 'number'
    ? Number(size.right.digits)
    : NaN;

/**
 * The sizes of the calls in the order to ask for them, and the `window` of values that must be kept. Inner calls come
 * first, so that T(T(n − 1)) knows its size. Asking for n − 1 first fills the table from the bottom up.
 */
function plan({ right }: Recurrence): { sizes: Expression[]; window: number } {
  const sizes = partsOf(right).flatMap((part) => (part.kind === 'call' ? [part.argument] : []));
  const shifts = sizes.map(shiftOf);
  const ascends = !contains(right, 'history') && shifts.every((shift) => Number.isInteger(shift / Math.min(...shifts)));
  if (!ascends) return { sizes: sizes.reverse(), window: Infinity };
  return { sizes: sizes.sort((a, b) => shiftOf(a) - shiftOf(b)), window: Math.max(...shifts) };
}

/** T as a function that remembers its values. It keeps its own stack, so the depth of the recursion is no limit. */
export function tabulate<V>(recurrence: Recurrence, arithmetic: Arithmetic<V>, constants: Constants): (n: V) => V {
  const { name, baseCases, right } = recurrence;
  const { maxSizes, key: keyOf } = arithmetic;
  const { sizes, window } = plan(recurrence);
  const compiled = (e: Expression): Compiled<V> => compile(e, arithmetic, constants);
  const [rule, needs] = [compiled(right), sizes.map((size) => compiled(unary('floor', size)))];
  const bases = new Map([DEFAULT_BASE, ...baseCases].map((base) => [base, compiled(base.value)]));
  const values = new Map<Size, V>();
  const lookUp = (size: V): V => values.get(keyOf(size))!;
  let [stored, spent] = [0, 0];

  function store(key: Size, value: V): void {
    const [bits, work] = arithmetic.weigh(value);
    values.set(key, value);
    // A long value takes the place of one that is no longer needed.
    const replaces = bits > LONG_VALUE_BITS && window < Infinity && values.delete(BigInt(key) - BigInt(window));
    stored += replaces ? 0 : bits;
    spent += work;
    if (stored > MAX_STORED_BITS || spent > MAX_WORK) tooLarge(maxSizes);
  }

  /** Stores T(n), or returns a size whose value it needs first. */
  function settle(n: V, key: Size): V | undefined {
    const base = baseCaseAt(recurrence, key);
    try {
      const needed = base ? undefined : needs.find((size) => !values.has(keyOf(size(n, lookUp))));
      if (!needed) store(key, (base ? bases.get(base)! : rule)(n, lookUp));
      return needed?.(n, lookUp);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code === 'LIMIT_EXCEEDED') throw error;
      return refuse(`at ${name}(${key}), ${error.reason}`, error.code);
    }
  }

  /** How deep the recursion will go if it keeps the pace of its first calls. */
  function projectedDepth(first: Size, latest: Size): number {
    const [covered, left] = [BigInt(first) - BigInt(latest), BigInt(latest) - BigInt(baseCases.at(-1)?.size ?? 1)];
    return covered > 0n ? Number((left * BigInt(PACE_DEPTH)) / covered) : 0;
  }

  function valueAt(n: V): V {
    const stack = [n];
    // Only a call that does not shrink can lead round in a circle, so only those are remembered.
    const risen = new Set<Size>();
    while (stack.length > 0) {
      const key = keyOf(stack.at(-1)!);
      const needed = values.has(key) ? undefined : settle(stack.at(-1)!, key);
      if (needed === undefined) {
        risen.delete(key);
        stack.pop();
        continue;
      }
      const next = keyOf(needed);
      // Beyond 2⁵³ a double cannot tell n − 1 from n.
      if (next === key && typeof key === 'number' && key > 2 ** 53) tooLarge(maxSizes);
      if (!(next < key) && (risen.has(next) || risen.add(next).size > MAX_RISES || isAstronomical(next))) {
        refuse(`the sizes never reach a base case: ${name}(${key}) needs itself or ever larger sizes`);
      }
      const depth = stack.push(needed);
      const isHopeless = depth === PACE_DEPTH && values.size === 0 && projectedDepth(keyOf(n), next) > maxSizes;
      if (isHopeless || depth + values.size > maxSizes) tooLarge(maxSizes);
    }
    return lookUp(n);
  }

  if (!contains(right, 'history')) return valueAt;
  let filled = 0;
  return (n) => {
    if (keyOf(n) >= maxSizes) tooLarge(maxSizes);
    for (; filled < keyOf(n); filled++) valueAt(arithmetic.fromDigits(`${filled}`));
    return valueAt(n);
  };
}
