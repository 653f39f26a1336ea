import { invalidArgument } from './errors.js';
import { readInteger, readOptions } from './input/arguments.js';

/** One call in a recursion. Nodes are plain data, so a trace can be cloned or sent to another thread. */
export interface TraceNode {
  /** The algorithm that ran. */
  readonly label: string;
  readonly size: number;
  /** A dividing `step`, the plain `base` case, or a tuned `kernel`. */
  readonly kind: 'step' | 'base' | 'kernel';
  readonly operation?: string;
  /** What this subproblem is to its parent, such as `M1` or `left`. */
  readonly role?: string;
  /** What the step noted about itself, such as a pivot. A kernel notes its `engine`. */
  detail?: Record<string, unknown>;
  readonly children: TraceNode[];
}

/** The record of a recursion. A new outermost call starts it afresh; a call made inside another becomes its child. */
export interface Trace {
  /** The outermost call. Before any call it is an empty node. */
  readonly root: TraceNode;
  readonly nodeCount: number;
  readonly maxNodes: number;
  /** True if calls were left out because `maxNodes` was reached. */
  readonly truncated: boolean;
  /** Runs `work` as one call, passing it the recorded node, or `undefined` once the trace is full. */
  record<R>(call: Omit<TraceNode, 'children'>, work: (node: TraceNode | undefined) => R): R;
}

/**
 * A trace to pass as the `trace` option of any operation. It stops recording at `maxNodes` (100,000 by default) and
 * sets `truncated`; the result of the operation is not affected.
 *
 * @example
 * const trace = createTrace();
 * convolve([1, 2, 3, 4], [5, 6, 7, 8], { algorithm: 'karatsuba', cutoff: 1, trace });
 * trace.root.children.length; // 3
 * @throws `INVALID_ARGUMENT` unless `maxNodes` is a positive integer or `Infinity`.
 */
export function createTrace(options?: { readonly maxNodes?: number }): Trace {
  const { maxNodes = 100_000 } = readOptions('createTrace', options);
  if (maxNodes !== Infinity) readInteger('createTrace', 'maxNodes', maxNodes, 1);
  let current: TraceNode | undefined;

  const trace: { -readonly [K in keyof Trace]: Trace[K] } = {
    root: { label: '', size: 0, kind: 'base', children: [] },
    nodeCount: 0,
    maxNodes,
    truncated: false,
    record(call, work) {
      const parent = current;
      if (parent && trace.nodeCount >= maxNodes) {
        trace.truncated = true;
        return work(undefined);
      }
      const node: TraceNode = { ...call, children: [] };
      if (parent) parent.children.push(node);
      else Object.assign(trace, { root: node, nodeCount: 0, truncated: false });
      trace.nodeCount++;
      current = node;
      try {
        return work(node);
      } finally {
        current = parent;
      }
    },
  };
  return trace;
}

/** The `trace` option, which may be left out. */
export function readTrace(caller: string, trace: Trace | undefined): Trace | undefined {
  if (trace === undefined || typeof trace?.record === 'function') return trace;
  throw invalidArgument(caller, 'trace', 'a value from createTrace()', trace);
}
