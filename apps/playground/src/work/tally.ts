import { createTrace, type Trace, type TraceNode } from '@divconq/core';

/** A trace that keeps no tree, so a recursion of any size can be counted. `onCall` sees each call as it returns. */
export function tallyingTrace(onCall: (call: TraceNode) => void): Trace {
  return {
    ...createTrace({ maxNodes: Infinity }),
    record(call, work) {
      const node: TraceNode = { ...call, children: [] };
      const result = work(node);
      onCall(node);
      return result;
    },
  };
}
