import type { AnySemiring, TraceNode } from '@divconq/core';
import { type AnyMatrix, Matrix, matrixProduct, multiply, type ProductDetail, type Scheme } from '@divconq/matrix';
import { algorithmSource } from '../../../ui/plugin-source.js';
import { blame, fault, type Tools } from '../../../work/job.js';
import { type Grid, isTypable } from '../grid/grid.js';
import { type Program, programOf, readMatrix, settingOf, type Shown, shown } from '../grid/matrices.js';
import { tracedText } from '../../../rings/elements.js';
import { entryOf } from '../../../rings/program.js';
import { type Recursion, tallies, type Tally, traced, withDetails } from '../../../rings/survey.js';
import { passesOn } from './blocks.js';

/** Counting takes every operation through the ring, with no kernel, once for each algorithm. */
const MAX_COUNTED_PRODUCTS = 40 ** 3;

/** A `ProductDetail` whose entries are text. */
export type CallDetail = Pick<ProductDetail, 'dimensions' | 'scheme'> & { a?: Grid; b?: Grid; c?: Grid };

export interface Product extends Recursion {
  readonly c: Shown;
  readonly tallies?: readonly Tally[];
  readonly program: Program;
}

interface Input {
  readonly ring: string;
  readonly a: Grid;
  readonly b: Grid;
  readonly algorithm: string;
  readonly cutoff: number;
}

export function product(input: Input, tools: Tools): Product {
  const { cutoff } = input;
  const setting = settingOf(input.ring, tools);
  const { ring } = setting;
  const [a, b] = [readMatrix(setting, 'a', input.a), readMatrix(setting, 'b', input.b)];
  if (b.rows !== a.cols) throw fault('b', `B needs a row for each column of A: ${a.cols}, not ${b.rows}.`);
  const algorithm = blame('algorithm', () => tools.algorithm(matrixProduct, input.algorithm));
  const { result: c, ...recursion } = blame('algorithm', () =>
    traced((trace) => multiply(a, b, { algorithm, cutoff, trace })),
  );

  // A plugin's step may note nothing, but the operands of the outermost call are known.
  const entries = isTypable(input.a) && isTypable(input.b) && { a: a.toArray(), b: b.toArray(), c: c.toArray() };
  recursion.root.detail = { ...recursion.root.detail, dimensions: [a.rows, a.cols, b.cols], ...entries };

  const { algorithms } = tools.menu(matrixProduct);
  const countBy = (watched: AnySemiring, name: string): void => {
    const [x, y] = [a, b].map((matrix): AnyMatrix => Matrix.from(matrix.toArray(), { ring: watched }));
    multiply(x, y, { algorithm: tools.algorithm(matrixProduct, name), cutoff });
  };
  const entry = entryOf(algorithms, input.algorithm);
  return {
    ...recursion,
    root: withDetails(recursion.root, (node) => detailOf(ring, node)),
    c: shown(c),
    tallies: a.rows * a.cols * b.cols > MAX_COUNTED_PRODUCTS ? undefined : tallies(algorithms, ring, tools, countBy),
    program: programOf(
      setting,
      { A: input.a, B: input.b },
      {
        core: ['createTrace'],
        matrix: ['multiply'],
        algorithm: entry,
        lines: [
          'const trace = createTrace({ maxNodes: Infinity });',
          `const C = multiply(A, B, { algorithm: ${algorithmSource(entry.name, algorithms).expression}, cutoff: ${cutoff}, trace });`,
          'console.log(String(C));',
          "console.log(trace.nodeCount, 'calls');",
          '// With counting(ring) as the ring, ring.counts holds the operations.',
        ],
      },
    ),
  };
}

function detailOf(ring: AnySemiring, node: TraceNode): CallDetail | undefined {
  const detail = node.detail ?? (passesOn(node) ? node.children[0].detail : undefined);
  const { dimensions, scheme, a, b, c } = (detail ?? {}) as Partial<ProductDetail>;
  if (!isTriple(dimensions)) return undefined;
  const asText = (rows: unknown[][] | undefined): Grid | undefined =>
    Array.isArray(rows) && rows.length > 0 && rows.every(Array.isArray) && isTypable(rows as Grid)
      ? rows.map((row) => row.map((entry) => tracedText(ring, entry)))
      : undefined;
  return { dimensions, scheme: isScheme(scheme) ? scheme : undefined, a: asText(a), b: asText(b), c: asText(c) };
}

const isNumbers = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isFinite);
const isTriple = (value: unknown): value is [number, number, number] => isNumbers(value) && value.length === 3;
const isScheme = (scheme: Scheme | undefined): boolean =>
  isTriple(scheme?.shape) &&
  [scheme.u, scheme.v, scheme.w].every((t) => Array.isArray(t) && t.length === scheme.u.length && t.every(isNumbers));
