import type { TraceNode } from '@divconq/core';
import type { TraceStep } from '../../../ui/trace-steps.js';
import { type Block, blocksOf, detailOf, partitionOf, passesOn, subscripted } from './blocks.js';

/** More sums than this are too many to read in a caption. */
const MAX_SPELT_SUMS = 4;
const list = new Intl.ListFormat('en');

type Term = Pick<Block, 'name' | 'factor'>;

/** Such as `A₂₁ − A₁₁`, with a positive term first. */
export function sumOf(terms: readonly Term[]): string {
  const first = terms.find(({ factor }) => factor > 0);
  return (first ? [first, ...terms.filter((term) => term !== first)] : terms)
    .map(
      ({ name, factor }) =>
        `${factor < 0 ? '−' : '+'} ${Math.abs(factor) === 1 ? '' : +Math.abs(factor).toFixed(3)}${name}`,
    )
    .join(' ')
    .replace(/^\+ /, '')
    .replace(/^− /, '−');
}

export const nameOf = ({ role, label }: TraceNode): string =>
  role?.match(/^M\d+$/) ? subscripted(role) : (role ?? label);

export function captionOf({ phase, node, ancestors }: TraceStep): string {
  const parent = ancestors.at(-1);
  if (phase === 'combine') return combining(node, parent);
  const path = ancestors.length > 1 ? `Inside ${ancestors.slice(1).map(nameOf).join(' › ')}: ` : '';
  return `${path}${parent ? purposeOf(node, parent) : ''}${phase === 'divide' ? dividing(node) : solving(node, parent)}`;
}

function purposeOf(node: TraceNode, parent: TraceNode): string {
  if (passesOn(parent)) return `${parent.label} does not divide a product this small. `;
  const detail = detailOf(parent);
  const blocks = detail && blocksOf(detail, node.role);
  if (!blocks) return `A smaller product${node.role ? `, “${node.role}”` : ''}. `;
  if (!blocks.c[0]?.name) return `The size does not divide evenly, so a thin product takes the ${node.role}. `;
  const factor = (terms: Block[]): string =>
    terms.length > 1 || terms[0]?.factor < 0 ? `(${sumOf(terms)})` : sumOf(terms);
  const targets = (verb: string, sign: number): string[] => {
    const names = blocks.c.filter((block) => Math.sign(block.factor) === sign).map(({ name }) => name);
    return names.length > 0 ? [`${verb} ${list.format(names)}`] : [];
  };
  const feeds = [...targets('added to', 1), ...targets('subtracted from', -1)].join(', and ');
  return `${nameOf(node)} = ${factor(blocks.a)} · ${factor(blocks.b)}. It is ${feeds}. `;
}

function dividing(node: TraceNode): string {
  if (passesOn(node)) return `${node.label} hands it on whole.`;
  const scheme = detailOf(node)?.scheme;
  if (!scheme)
    return `${node.label} turns it into ${node.children.length} smaller ${node.children.length === 1 ? 'call' : 'calls'}.`;
  const [m, k, n] = scheme.shape;
  const saving = scheme.u.length < m * k * n ? `, where the definition takes ${m * k * n}` : '';
  return `Cut the matrices into ${m} × ${k} and ${k} × ${n} blocks: ${node.label} takes ${scheme.u.length} products of blocks${saving}.`;
}

function solving({ kind, label, size }: TraceNode, parent?: TraceNode): string {
  if (kind === 'step')
    return parent ? `The same method finds it, one size down.` : `One call (${label}) does the whole product.`;
  if (parent) return size === 1 && !passesOn(parent) ? '' : 'It is multiplied outright.';
  return `One call (${label}) does the whole product: each entry is a row of A times a column of B.`;
}

function combining(node: TraceNode, parent?: TraceNode): string {
  const detail = detailOf(node);
  const done = `${parent ? nameOf(node) : 'The product'} is complete`;
  const blocks = detail ? partitionOf(detail).c : [];
  if (blocks.length === 0 || blocks.length > MAX_SPELT_SUMS) return `${done}.`;
  const sums = blocks.map(({ name }, i) => {
    const terms = detail!.scheme!.w.map((factors, r) => ({ name: subscripted(`M${r + 1}`), factor: factors[i] }));
    return `${name} = ${sumOf(terms.filter(({ factor }) => factor))}`;
  });
  const peeled = node.children.length > detail!.scheme!.w.length ? ', with the thin products on top' : '';
  return `${done}: ${sums.join(',  ')}${peeled}.`;
}
