import type { TraceNode } from '@divconq/core';
import { superscript } from '../../../ui/figures.js';
import type { TraceStep } from '../../../ui/trace-steps.js';
import type { CallDetail } from './product.js';

export const detailOf = (node: TraceNode): CallDetail => node.detail as CallDetail;

const PURPOSES = new Map([
  ['low', 'The low halves.'],
  ['high', 'The high halves.'],
  ['sums', 'The sums of the halves.'],
  ['block', 'One block of the longer polynomial, times the shorter.'],
  ['lifted', 'The ring lacks the roots of unity, so the product is done in one that has them.'],
]);

export function captionOf({ phase, node }: TraceStep): string {
  const purpose = phase === 'combine' ? undefined : PURPOSES.get(node.role ?? '');
  const action = { divide: dividing, solve: solving, combine: combining }[phase](node);
  return purpose ? `${purpose} ${action}` : action;
}

const shifted = (power: number): string => `x${power === 1 ? '' : superscript(power)}`;

function transforming({ label, role, size }: TraceNode): string | undefined {
  if (label === 'evaluate') return `Evaluate ${role?.toUpperCase()} at the ${size} roots of unity.`;
  if (label === 'interpolate') return `Multiply the values point by point, and interpolate the ${size} products.`;
  return undefined;
}

function dividing(node: TraceNode): string {
  const { half, blockLength, order } = detailOf(node);
  if (half)
    return `Cut both at ${shifted(half)}. Three products of halves will do: the low, the high, and that of their sums.`;
  if (blockLength) return `One polynomial is much longer, so cut it into blocks of ${blockLength}.`;
  if (order) return `The product is fixed by its values at ${order} roots of unity.`;
  const count = node.children.length;
  return (
    transforming(node) ?? `${node.label} hands the work to ${count === 1 ? 'another call' : `${count} smaller calls`}.`
  );
}

function solving(node: TraceNode): string {
  const { kind, label, size, operation } = node;
  if (operation === 'rootsEvaluation') return `One transform (${label}) gives all ${size} values.`;
  if (kind === 'kernel') return `A tuned kernel (${label}) does it in one call.`;
  if (kind === 'step') return transforming(node) ?? `${label} finds this product.`;
  return 'Multiply outright: every term by every term.';
}

function combining(node: TraceNode): string {
  const { half, blockLength, order } = detailOf(node);
  if (half) return `The product is low + (sums − low − high) · ${shifted(half)} + high · ${shifted(2 * half)}.`;
  if (blockLength) return 'Add the products of the blocks, each shifted to its place.';
  if (order) return `Three transforms and ${order} products of values have given the product.`;
  return `${node.label === 'evaluate' ? 'The values are' : 'The result is'} ready.`;
}
