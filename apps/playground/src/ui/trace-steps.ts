import type { TraceNode } from '@divconq/core';

/** A moment of a recursion: a call divides its problem, is solved outright, or combines its children's results. */
export interface TraceStep {
  readonly phase: 'divide' | 'solve' | 'combine';
  readonly node: TraceNode;
  /** The calls that are under way, from the root down to the node's parent. */
  readonly ancestors: readonly TraceNode[];
}

/** Every moment of a trace, in the order in which it happened. */
export function stepsOf(root: TraceNode): TraceStep[] {
  const steps: TraceStep[] = [];
  const visit = (node: TraceNode, ancestors: readonly TraceNode[]): void => {
    if (node.children.length === 0) return void steps.push({ phase: 'solve', node, ancestors });
    steps.push({ phase: 'divide', node, ancestors });
    const path = [...ancestors, node];
    for (const child of node.children) visit(child, path);
    steps.push({ phase: 'combine', node, ancestors });
  };
  visit(root, []);
  return steps;
}
