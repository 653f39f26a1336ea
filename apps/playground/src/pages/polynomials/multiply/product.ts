import type { AnySemiring, TraceNode } from '@divconq/core';
import { convolution, type ConvolutionDetail, convolve, type RootsDetail } from '@divconq/fft';
import { algorithmSource } from '../../../ui/plugin-source.js';
import { blame, type Tools } from '../../../work/job.js';
import { fullText, scaleOf, tracedText } from '../../../rings/elements.js';
import { entryOf, formatterSource, openingOf } from '../../../rings/program.js';
import { type Recursion, tallies, type Tally, traced, withDetails } from '../../../rings/survey.js';
import { readOperand } from '../operands.js';
import { written } from '../../../rings/written.js';

/** Counting takes every operation through the ring, with no kernel, once for each algorithm. */
const MAX_COUNTED_PRODUCTS = 512 ** 2;
const MAX_WRITTEN_TERMS = 600;
const MAX_NOTED_LENGTH = 64;
const SEQUENCES = ['a', 'b', 'product', 'coefficients', 'values'] as const;

/** What a call of a convolution, or of a transform inside one, notes. Its sequences are text. */
export type CallDetail = Pick<ConvolutionDetail<string>, 'a' | 'b' | 'product' | 'half' | 'blockLength' | 'order'> &
  Pick<RootsDetail<string>, 'coefficients' | 'values'>;

export interface Product extends Recursion {
  readonly formula: string;
  /** In full, from degree 0 up. */
  readonly coefficients: string[];
  readonly lengths: number[];
  readonly tallies?: readonly Tally[];
  readonly code: string;
}

interface Input {
  readonly ring: string;
  readonly a: string;
  readonly b: string;
  readonly algorithm: string;
  readonly cutoff: number;
}

export function product(input: Input, tools: Tools): Product {
  const { cutoff } = input;
  const ring = blame('ring', () => tools.ring(input.ring));
  const operands = (['a', 'b'] as const).map((field) => readOperand(ring, field, input[field]));
  const [a, b] = operands.map(({ coefficients }) => coefficients);
  const algorithm = blame('algorithm', () => tools.algorithm(convolution, input.algorithm));
  const { result, ...recursion } = blame('algorithm', () =>
    traced((trace) => convolve(a, b, { ring, algorithm, cutoff, trace })),
  );
  const c = Array.from(result as ArrayLike<unknown>);
  // A plugin's step may note nothing, but the operands of the outermost call are known.
  recursion.root.detail = { ...recursion.root.detail, a, b, product: c };

  const { rings, algorithms } = tools.menu(convolution);
  const countBy = (watched: AnySemiring, name: string): void =>
    void convolve(a, b, { ring: watched, algorithm: tools.algorithm(convolution, name), cutoff });
  const entry = entryOf(algorithms, input.algorithm);
  // In floats, the fast products leave errors of one size in every coefficient; the schoolbook's are relative.
  const scale = recursion.root.label.includes('schoolbook') ? 0 : scaleOf(ring, c);
  const terms = c
    .map((x) => tracedText(ring, x, scale))
    .map((text) => (text === tracedText(ring, ring.zero) ? null : text));
  return {
    ...recursion,
    root: withDetails(recursion.root, (node) => detailOf(ring, node)),
    // Where 1 is not the ring's one, as in min-plus, a sum of terms would mislead.
    formula:
      tracedText(ring, ring.one) === '1'
        ? written(terms, MAX_WRITTEN_TERMS)
        : c.map((x) => tracedText(ring, x)).join(', '),
    coefficients: c.map((x) => fullText(ring, x)),
    lengths: [a.length, b.length],
    tallies: a.length * b.length > MAX_COUNTED_PRODUCTS ? undefined : tallies(algorithms, ring, tools, countBy),
    code: `${openingOf(entryOf(rings, input.ring), { core: ['createTrace'], fft: ['convolve'] }, entry)}
const a = ${operands[0].source};
const b = ${operands[1].source};

const trace = createTrace({ maxNodes: Infinity });
const product = convolve(a, b, { ring, algorithm: ${algorithmSource(entry.name, algorithms).expression}, cutoff: ${cutoff}, trace });
console.log(Array.from(product, ${formatterSource(ring)})); // from degree 0 up
console.log(trace.nodeCount, 'calls');
// With counting(ring) as the ring, ring.counts holds the operations.`,
  };
}

function detailOf(ring: AnySemiring, { detail = {} }: TraceNode): CallDetail {
  const noted: Record<string, unknown> = {};
  for (const key of ['half', 'blockLength', 'order']) if (typeof detail[key] === 'number') noted[key] = detail[key];
  for (const key of SEQUENCES) {
    const values = detail[key];
    if (!Array.isArray(values) || values.length > MAX_NOTED_LENGTH) continue;
    const scale = key === 'a' || key === 'b' ? 0 : scaleOf(ring, values);
    noted[key] = values.map((value) => tracedText(ring, value, scale));
  }
  return noted;
}
