import {
  type AnySemiring,
  type Complex,
  createTrace,
  hasRootsOfUnity,
  hasTextForm,
  isRing,
  type TraceNode,
} from '@divconq/core';
import { evaluateAtRoots, type RootsDetail, rootsEvaluation } from '@divconq/fft';
import { blame, type Tools } from '../../../work/job.js';
import type { Menu } from '../../../work/registry.js';
import type { State } from '../state.js';

const LENGTHS = [2, 4, 8, 16, 32];
const MAX_NODES = 2000;

/** What the iterative algorithm noted, with each element written out. */
export interface Network {
  readonly input: string[];
  readonly permutation: number[];
  readonly stages: { size: number; values: string[] }[];
}

export interface Transform {
  /** As typed. */
  readonly items: string[];
  readonly values: string[];
  /** The root of unity. */
  readonly omega: string;
  /** Its details are `RootsDetail<string>`, for the library's own algorithms. */
  readonly root: TraceNode;
  readonly truncated: boolean;
  readonly network?: Network;
}

export function choices(_: object, tools: Tools): Menu {
  const { rings, algorithms } = tools.menu(rootsEvaluation);
  return { rings: rings.filter(({ name }) => hasRootsOfUnity(tools.ring(name))), algorithms };
}

export function transform(input: Pick<State, 'sequence' | 'ring' | 'algorithm'>, tools: Tools): Transform {
  const ring = blame('ring', () => tools.ring(input.ring));
  const algorithm = blame('algorithm', () => tools.algorithm(rootsEvaluation, input.algorithm));
  const items = blame('sequence', () => itemsOf(input.sequence));
  const elements = blame('sequence', () => items.map((item, i) => read(ring, item, i)));
  const omega = blame('ring', () => rootOf(ring, items.length));
  const trace = createTrace({ maxNodes: MAX_NODES });
  const values = blame('algorithm', () => evaluateAtRoots(elements, { ring, algorithm, trace }) as ArrayLike<unknown>);

  const write = (sequence: ArrayLike<unknown>): string[] => Array.from(sequence, (element) => written(ring, element));
  const known = algorithm === 'auto' || rootsEvaluation.algorithms.includes(algorithm);
  const detailOf = (node: TraceNode): RootsDetail => (known && node.detail) || {};
  const plain = (node: TraceNode): TraceNode => {
    const { coefficients, values } = detailOf(node);
    const detail = coefficients && values && { coefficients: write(coefficients), values: write(values) };
    return { ...node, detail, children: node.children.map(plain) };
  };
  const { permutation, stages } = detailOf(trace.root);
  return {
    items,
    values: write(values),
    omega: written(ring, omega),
    root: plain(trace.root),
    truncated: trace.truncated,
    network: permutation &&
      stages && {
        input: write(elements),
        permutation,
        stages: stages.map(({ size, values }) => ({ size, values: write(values) })),
      },
  };
}

function itemsOf(text: string): string[] {
  const trimmed = text.replace(/^[\s[]+|[\s,;\]]+$/g, '');
  const items = trimmed ? trimmed.split(/[,;]/.test(trimmed) ? /[,;]/ : /\s+/).map((item) => item.trim()) : [];
  if (!LENGTHS.includes(items.length)) throw new Error(`Give 2, 4, 8, 16 or 32 values; this is ${items.length}.`);
  return items;
}

function read(ring: AnySemiring, item: string, index: number): unknown {
  try {
    if (hasTextForm(ring)) return ring.parse(item);
    if (isRing(ring) && /^[+-]?\d+$/.test(item)) return ring.fromInteger(Number(item));
  } catch {
    // The message below names the value, which the ring's own does not.
  }
  throw new Error(`Value ${index + 1}, “${item.slice(0, 40)}”, is not an element of ${ring.name}.`);
}

function rootOf(ring: AnySemiring, order: number): unknown {
  const root = hasRootsOfUnity(ring) ? ring.rootOfUnity(order, 1) : undefined;
  if (root === undefined) throw new Error(`${ring.name} has no root of unity of order ${order}.`);
  return root;
}

function written(ring: AnySemiring, element: unknown): string {
  if (!hasTextForm(ring)) return JSON.stringify(element, (_, part) => (typeof part === 'bigint' ? String(part) : part));
  if (ring.storage !== 'complex') return ring.format(element);
  const { re, im } = element as Complex;
  return ring.format({ re: +re.toFixed(2) + 0, im: +im.toFixed(2) + 0 }).replace(/(?<!e)-/g, '−');
}
