import type { TraceNode } from '@divconq/core';
import { superscript } from '../../../ui/figures.js';
import { stepsOf, type TraceStep } from '../../../ui/trace-steps.js';
import type { State } from '../state.js';
import { withoutZeros, written } from '../../../rings/written.js';
import type { Journey, Transformed } from './journey.js';

export const STAGES = ['Coefficients', 'Evaluate A', 'Evaluate B', 'Multiply', 'Interpolate'] as const;
export type Stage = (typeof STAGES)[number];

const MAX_SPELT = 8;

/** One step of the player. */
export interface Moment {
  readonly stage: Stage;
  /** Whether the stage has its results by now. */
  readonly complete: boolean;
  /** The powers of ω that the step works at. */
  readonly lit: readonly number[];
  /** While multiplying, the power of ω that has been reached. */
  readonly at?: number;
  /** Inside a transform, its calls and the one under way. */
  readonly call?: { readonly steps: readonly TraceStep[]; readonly step: number };
  readonly caption: string;
}

export const detailOf = (node: TraceNode): Transformed => node.detail as Transformed;
export const power = (k: number): string => `ω${superscript(k)}`;
const bracketed = (text: string): string => (/^[\d.]+i?$/.test(text) ? text : `(${text})`);

export function momentsOf({ roots, length, traces, modulus }: Journey, pace: State['pace']): Moment[] {
  const n = roots.length;
  /** The m-th roots of unity are every (n/m)-th of the n-th. */
  const rootsOfOrder = (m: number): number[] => Array.from({ length: m }, (_, k) => (k * n) / m);
  const transform = (stage: Stage, root: TraceNode, caption: string): Moment[] => {
    const steps = pace === 'calls' ? stepsOf(root) : [];
    const inside = steps.slice(0, -1).map((step, i) => ({
      stage,
      complete: false,
      lit: rootsOfOrder(step.node.size),
      call: { steps, step: i },
      caption: callCaption(step),
    }));
    const call = steps.length > 0 ? { steps, step: steps.length - 1 } : undefined;
    return [...inside, { stage, complete: true, lit: rootsOfOrder(n), call, caption }];
  };

  const [a, b, c] = [traces.a, traces.b, traces.product].map((root) => detailOf(root).values);
  const where = modulus
    ? `Modulo ${modulus}, ω = ${roots[1 % n]} has ${power(n)} = 1`
    : `ω is a turn by ${+(360 / n).toFixed(2)}°, so ${power(n)} = 1`;
  const naive = `${n} ${n === 1 ? 'product' : 'products'}`;
  return [
    {
      stage: 'Coefficients',
      complete: true,
      lit: [],
      caption: `The product has ${length} coefficients, so its values at ${n} points fix it. ${where}; its powers are the points.`,
    },
    ...transform('Evaluate A', traces.a, `One Fourier transform evaluates A at all ${n} powers of ω.`),
    ...transform('Evaluate B', traces.b, `A second transform evaluates B at the same ${n} points.`),
    ...roots.map((_, k): Moment => ({
      stage: 'Multiply',
      complete: k === n - 1,
      lit: [k],
      at: k,
      caption: `At ${power(k)}, the value of the product is ${bracketed(a[k])} · ${bracketed(b[k])} = ${c[k]}${modulus ? ` (mod ${modulus})` : ''}. That is ${k + 1} of only ${naive}.`,
    })),
    ...transform(
      'Interpolate',
      traces.product,
      `A third transform, read backwards and divided by ${n}, turns the values into the coefficients of A · B.`,
    ),
  ];
}

function callCaption({ phase, node }: TraceStep): string {
  const { size, children, label } = node;
  const { coefficients, values } = detailOf(node);
  const polynomial = written(withoutZeros(coefficients), MAX_SPELT);
  const results = values.slice(0, MAX_SPELT).join(',  ') + (size > MAX_SPELT ? ', …' : '');
  if (label === 'interpolate')
    return 'To go back, take the values as coefficients, and evaluate them at the same roots.';
  if (phase === 'solve') return `The constant ${polynomial} is its own value at 1.`;
  if (phase === 'combine')
    return `The ${children.length === 2 ? 'halves' : 'parts'} join into the values of ${polynomial} at the ${size} lit roots: ${results}.`;
  return children.length === 2
    ? `Split ${polynomial} into its even and odd terms. The ${size} lit roots have only ${size / 2} different ${size === 2 ? 'square' : 'squares'}, so each half needs half as many points.`
    : `Split ${polynomial} into ${children.length} parts by degree modulo ${children.length}. Each needs only ${size / children.length} of the ${size} lit roots.`;
}
