import { type AnySemiring, createTrace, hasTextForm, type Plugin, seededRandom, type TraceNode } from '@divconq/core';
import { checkPlugin } from '@divconq/core/testing';
import { convolution } from '@divconq/fft';
import { loggedLines } from '../../sandbox/output.js';
import type { Tools } from '../../work/job.js';

export interface PluginSummary {
  readonly name: string;
  readonly rings: string[];
  readonly algorithms: string[];
}

/** The plugin at work on a small random problem. */
export interface Demonstration {
  readonly description: string;
  readonly root: TraceNode;
}

export interface Verdict extends PluginSummary {
  /** Each broken law, in words. */
  readonly failures: string[];
  readonly output: string[];
  readonly demonstration?: Demonstration;
}

const summarise = ({ name, rings, algorithms }: Plugin): PluginSummary => ({
  name,
  rings: rings.map((ring) => ring.name),
  algorithms: algorithms.map((algorithm) => `${algorithm.name} (${algorithm.operation.name})`),
});

/** The installed plugins, and one of them at work for the page to open on. */
export function installed(_: object, tools: Tools): { plugins: PluginSummary[]; demonstration?: Demonstration } {
  return { plugins: tools.plugins.map(summarise), demonstration: demonstrate(tools.plugins[0], tools) };
}

/** Runs the kit on the lab's plugin, which the sandbox lists last. */
export function check(_: object, tools: Tools): Verdict {
  const plugin = tools.plugins.at(-1)!;
  const output = [...loggedLines];
  const failures = checkPlugin(plugin).failures.map(({ message }) => message);
  return {
    ...summarise(plugin),
    failures,
    output,
    demonstration: failures.length ? undefined : demonstrate(plugin, tools),
  };
}

/** Traces the plugin's first algorithm, or else Karatsuba over its first ring. */
function demonstrate({ rings, algorithms }: Plugin, tools: Tools): Demonstration | undefined {
  const algorithm = algorithms[0] ?? tools.algorithm(convolution, 'karatsuba');
  const { operation } = algorithm;
  const ring: AnySemiring = rings[0] ?? tools.ring('integers');
  const random = seededRandom(1);
  const problem = operation.contract.sample({
    random,
    ring,
    size: operation.contract.overRings ? 4 : 24,
    element: () => ring.sample!(random),
  });
  if (problem === undefined || algorithm.supports?.(problem) === false) return undefined;

  const trace = createTrace({ maxNodes: 2000 });
  const result = operation.solve(problem, { algorithm, cutoff: 1, trace });
  const subject = `${algorithm.name}${operation.contract.overRings ? ` over ${ring.name}` : ''}`;
  const text = (values: unknown): string =>
    `[${Array.from(values as unknown[], (x) => (hasTextForm(ring) ? ring.format(x) : '·')).join(', ')}]`;
  const { a, b } = problem as Record<string, unknown>;
  const detail =
    operation.name === convolution.name && hasTextForm(ring)
      ? `${text(a)} ∗ ${text(b)} = ${text(result)}`
      : `a random ${operation.name} problem`;
  return { description: `${subject}: ${detail}`, root: withoutDetails(trace.root) };
}

/** A plugin's elements may not survive the way to the page. */
const withoutDetails = ({ detail, children, ...node }: TraceNode): TraceNode => ({
  ...node,
  children: children.map(withoutDetails),
});
