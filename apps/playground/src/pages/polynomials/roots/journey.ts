import { type AnyField, createTrace, hasRootsOfUnity, isField, type RootsOfUnity, type TraceNode } from '@divconq/core';
import { evaluateAtRoots, interpolateAtRoots, type RootsDetail } from '@divconq/fft';
import { blame, type Tools } from '../../../work/job.js';
import { briefText, scaleOf } from '../../../rings/elements.js';
import { openingOf } from '../../../rings/program.js';
import { withDetails } from '../../../rings/survey.js';
import { readOperand } from '../operands.js';

/** A trace notes sequences up to this length, and no more roots can be told apart on a circle. */
const MAX_ORDER = 64;
const ALGORITHM = 'decimation-in-time';

type RootField = AnyField & RootsOfUnity<unknown>;

/** The `detail` of each call of a transform, as text. */
export type Transformed = { readonly coefficients: string[]; readonly values: string[] };

/** A product by way of its values at the roots of unity. */
export interface Journey {
  /** The prime, or nothing for the complex numbers. */
  readonly modulus?: string;
  /** ω⁰ … ωⁿ⁻¹. */
  readonly roots: string[];
  /** How many coefficients the product has. */
  readonly length: number;
  readonly traces: Record<'a' | 'b' | 'product', TraceNode>;
  readonly code: string;
}

export function journey(input: { field: string; a: string; b: string }, tools: Tools): Journey {
  const ring = blame('field', () => readField(input.field, tools));
  const [a, b] = (['a', 'b'] as const).map((field) => readOperand(ring, field, input[field]));
  const length = a.coefficients.length + b.coefficients.length - 1;
  const n = blame(length > MAX_ORDER ? 'b' : 'field', () => orderFor(ring, length));

  const traces = { a: createTrace(), b: createTrace(), product: createTrace() };
  const padded = (coefficients: unknown[]): unknown[] =>
    Array.from({ length: n }, (_, i) => coefficients[i] ?? ring.zero);
  const [aValues, bValues] = [
    evaluateAtRoots(padded(a.coefficients), { ring, algorithm: ALGORITHM, trace: traces.a }),
    evaluateAtRoots(padded(b.coefficients), { ring, algorithm: ALGORITHM, trace: traces.b }),
  ] as ArrayLike<unknown>[];
  const values = Array.from(aValues, (value, k) => ring.mul(value, bValues[k]));
  interpolateAtRoots(values, { ring, algorithm: ALGORITHM, trace: traces.product });

  const asText = (elements: unknown[]): string[] => elements.map((x) => briefText(ring, x, scaleOf(ring, elements)));
  const detailOf = ({ detail }: TraceNode): Transformed => {
    const { coefficients = [], values = [] } = detail as RootsDetail;
    return { coefficients: asText(coefficients), values: asText(values) };
  };
  return {
    modulus: /\d+/.exec(input.field)?.[0],
    roots: asText(Array.from({ length: n }, (_, k) => ring.rootOfUnity(n, k))),
    length,
    traces: {
      a: withDetails(traces.a.root, detailOf),
      b: withDetails(traces.b.root, detailOf),
      product: withDetails(traces.product.root, detailOf),
    },
    code: `${openingOf({ name: input.field }, { fft: ['evaluateAtRoots', 'interpolateAtRoots'] })}
const a = ${a.source};
const b = ${b.source};
const padded = (p) => Array.from({ length: ${n} }, (_, i) => p[i] ?? ring.zero);
const options = { ring, algorithm: '${ALGORITHM}' };

const aValues = evaluateAtRoots(padded(a), options);
const bValues = evaluateAtRoots(padded(b), options);
const values = aValues.map((value, k) => ring.mul(value, bValues[k]));
const product = interpolateAtRoots(values, options).slice(0, ${length});
console.log(Array.from(product, ring.format));
// In one call: convolve(a, b, { ring, algorithm: 'fft' })`,
  };
}

function readField(name: string, tools: Tools): RootField {
  const ring = /^(complex$|primeField\()/.test(name) ? tools.ring(name) : undefined;
  if (ring && isField(ring) && hasRootsOfUnity(ring)) return ring;
  throw new Error('Choose the complex numbers or a prime field.');
}

/** The number of points: a power of two where the field has such roots, and otherwise the least order that it has. */
function orderFor(ring: RootField, length: number): number {
  if (length > MAX_ORDER)
    throw new Error(
      `The product has ${length} coefficients, and at most ${MAX_ORDER} roots are drawn. The next view takes longer polynomials.`,
    );
  const orders = Array.from({ length: MAX_ORDER - length + 1 }, (_, i) => length + i);
  const order = [2 ** Math.ceil(Math.log2(length)), ...orders].find((n) => ring.rootOfUnity(n, 1) !== undefined);
  if (order) return order;
  throw new Error(
    `The product has ${length} coefficients, so p − 1 needs a divisor from ${length} to ${MAX_ORDER}, for as many roots of unity. Try 193, 257 or 998244353.`,
  );
}
