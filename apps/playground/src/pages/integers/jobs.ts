import {
  bitLength,
  factorial,
  format,
  integerProduct,
  type IntegerProductDetail,
  multiply,
  type MultiplyOptions,
  parse,
} from '@divconq/bigint';
import { createTrace, type TraceNode } from '@divconq/core';
import { pi } from '@divconq/example-pi';
import { blame, toJobError, type Tools } from '../../work/job.js';
import type { Entry } from '../../work/registry.js';
import { tallyingTrace } from '../../work/tally.js';
import { MAX_OPERAND_LENGTH, RADIX, type State } from './state.js';

const MAX_NODES = 3000;
const MAX_COUNTED_CALLS = 50_000;

export interface Count {
  readonly calls: number;
  readonly baseProducts: number;
  /** Over the base cases, the bits of one operand times the bits of the other. */
  readonly bitProducts: number;
}

/** What one algorithm needed for the product, or a `remark` on why that cannot be said. */
export interface Rung extends Entry {
  readonly count?: Count;
  readonly remark?: string;
}

export interface Multiplication {
  readonly product: string;
  readonly radix: number;
  readonly bits: readonly number[];
  readonly root: TraceNode;
  readonly nodeCount: number;
  readonly truncated: boolean;
  readonly ladder: readonly Rung[];
}

export const algorithms = (_: object, tools: Tools): Entry[] => tools.menu(integerProduct).algorithms;

export function product(
  input: Pick<State, 'a' | 'b' | 'notation' | 'algorithm' | 'cutoff'>,
  tools: Tools,
): Multiplication {
  const { cutoff } = input;
  const radix = RADIX[input.notation];
  const [a, b] = (['a', 'b'] as const).map((field) => blame(field, () => readOperand(input[field], radix)));
  const trace = createTrace({ maxNodes: MAX_NODES });
  const result = blame('algorithm', () =>
    multiply(a, b, { algorithm: tools.algorithm(integerProduct, input.algorithm), cutoff, trace }),
  );

  const rungs = algorithms({}, tools).filter(({ name }) => name !== 'auto');
  const ladder = rungs.map((entry, i): Rung => {
    tools.progress(i / rungs.length);
    try {
      return { ...entry, count: countOf(a, b, tools.algorithm(integerProduct, entry.name), cutoff) };
    } catch (error) {
      return { ...entry, remark: toJobError(error).message };
    }
  });
  const { root, nodeCount, truncated } = trace;
  const ownSteps = !rungs.find(({ name }) => name === input.algorithm)?.plugin;
  return {
    product: format(result, radix),
    radix,
    bits: [a, b].map((x) => bitLength(x)),
    root: ownSteps ? root : withoutDetails(root),
    nodeCount,
    truncated,
    ladder,
  };
}

function readOperand(text: string, radix: number): bigint {
  if (text.length > MAX_OPERAND_LENGTH)
    throw new Error(`A number may have ${MAX_OPERAND_LENGTH.toLocaleString('en')} digits here.`);
  return parse(text, radix);
}

/** What a plugin notes is unknown to the page, and may not survive the way there. */
const withoutDetails = ({ detail, children, ...node }: TraceNode): TraceNode => ({
  ...node,
  children: children.map(withoutDetails),
});

function countOf(a: bigint, b: bigint, algorithm: MultiplyOptions['algorithm'], cutoff: number): Count {
  const count = { calls: 0, baseProducts: 0, bitProducts: 0 };
  const trace = tallyingTrace(({ kind, detail }) => {
    if (kind === 'kernel') throw new Error('a tuned kernel does the product in one call');
    if (++count.calls > MAX_COUNTED_CALLS) throw new Error(`more than ${MAX_COUNTED_CALLS.toLocaleString('en')} calls`);
    const bits = (detail as Partial<IntegerProductDetail> | undefined)?.bits;
    if (kind !== 'base' || !bits) return;
    count.baseProducts++;
    count.bitProducts += bits[0] * bits[1];
  });
  multiply(a, b, { algorithm, cutoff, trace });
  if (count.baseProducts === 0) throw new Error('it makes no base products');
  return count;
}

export interface Expansion {
  /** Such as `π` or `52!`. */
  readonly name: string;
  /** What comes before the digits: the whole part and the point, if they are decimals. */
  readonly prefix: string;
  readonly digits: string;
  /** How often each of 0 to 9 occurs. */
  readonly frequencies: readonly number[];
  readonly milliseconds: number;
}

function expansionOf(name: string, compute: () => string): Expansion {
  const start = performance.now();
  const text = compute();
  const milliseconds = performance.now() - start;
  const prefix = text.slice(0, text.indexOf('.') + 1);
  const digits = text.slice(prefix.length);
  const frequencies = Array<number>(10).fill(0);
  for (const digit of digits) frequencies[+digit]++;
  return { name, prefix, digits, frequencies, milliseconds };
}

export function digitsOfPi({ decimals }: Pick<State, 'decimals'>, tools: Tools): Expansion {
  return expansionOf('π', () =>
    blame('decimals', () => pi(decimals, { onProgress: ({ fraction }) => tools.progress(fraction) })),
  );
}

export function digitsOfFactorial({ factorialOf }: Pick<State, 'factorialOf'>, tools: Tools): Expansion {
  return expansionOf(`${factorialOf}!`, () => {
    const value = blame('factorialOf', () => factorial(factorialOf));
    // Writing the number in decimal takes longer than finding it.
    tools.progress(1 / 3);
    return format(value);
  });
}
