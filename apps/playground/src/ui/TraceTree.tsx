import type { TraceNode } from '@divconq/core';
import { hierarchy, tree } from 'd3-hierarchy';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { TraceStep } from './trace-steps.js';
import { useWidth } from './use-width.js';

const LEVEL_HEIGHT = 62;
const BOX_HEIGHT = 26;
const CHARACTER_WIDTH = 7.3;
/** A call with more children than this shows the first few, and the one under way. */
const MAX_CHILDREN = 32;

interface Props {
  /** From `stepsOf(trace.root)`. */
  readonly steps: readonly TraceStep[];
  readonly step: number;
  /** Called with the step at which a clicked call begins. */
  onSeek(step: number): void;
  /** The text in a call's box; by default its size. */
  label?(node: TraceNode): string;
}

/** The recursion tree at one step. It shows as many levels as fit, and opens along the call under way. */
export function TraceTree({ steps, step, onSeek, label = (node) => String(node.size) }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const [toggled, setToggled] = useState(new Map<TraceNode, boolean>());
  const spans = useMemo(() => spansOf(steps), [steps]);
  const { node: root } = steps[0];
  const { node: active, ancestors } = steps[step];

  const slotOf = (node: TraceNode): number => Math.max(34, shorten(label(node)).length * CHARACTER_WIDTH + 20);
  const openLevels = levelsThatFit(root, width, slotOf);
  const isOpen = (node: TraceNode): boolean =>
    ancestors.includes(node) || (toggled.get(node) ?? spans.get(node)!.depth < openLevels);
  const shownChildren = (node: TraceNode): TraceNode[] =>
    isOpen(node)
      ? node.children.filter((child, i) => i < MAX_CHILDREN || child === active || ancestors.includes(child))
      : [];
  const layout = tree<TraceNode>()
    .nodeSize([1, LEVEL_HEIGHT])
    .separation((a, b) => (slotOf(a.data) + slotOf(b.data)) / 2 + (a.parent === b.parent ? 0 : 8))(
    hierarchy(root, shownChildren),
  );

  const nodes = layout.descendants();
  const left = Math.min(...nodes.map(({ x, data }) => x - slotOf(data) / 2));
  const span = Math.max(...nodes.map(({ x, data }) => x + slotOf(data) / 2)) - left;
  const height = layout.height * LEVEL_HEIGHT + BOX_HEIGHT + 28;
  const activeX = nodes.find(({ data }) => data === active)!.x - left;
  useEffect(() => void frame.current?.scrollTo({ left: activeX - width / 2 }), [activeX, width]);

  const stateOf = (node: TraceNode): string => {
    if (node === active) return 'active';
    return ancestors.includes(node) ? 'waiting' : spans.get(node)!.end < step ? 'done' : 'ahead';
  };
  return (
    <div
      ref={frame}
      className="scroller"
      tabIndex={0}
      role="group"
      aria-label="Recursion tree; use the player to move through it"
    >
      <svg
        className="trace-tree"
        width={span}
        height={height}
        viewBox={`${left} ${-BOX_HEIGHT / 2 - 2} ${span} ${height}`}
        role="img"
        aria-label={`${spans.size} calls`}
      >
        {layout.links().map(({ source, target }) => (
          <path
            key={spans.get(target.data)!.start}
            className={`edge ${stateOf(target.data)}`}
            d={`M${source.x},${source.y + BOX_HEIGHT / 2}C${source.x},${source.y + 38} ${target.x},${target.y - 38} ${target.x},${target.y - BOX_HEIGHT / 2}`}
          />
        ))}
        {nodes.map(({ x, y, data: node, children = [] }) => {
          const boxWidth = slotOf(node) - 6;
          const hidden = node.children.length - children.length;
          const { start } = spans.get(node)!;
          return (
            <g key={start} className={`call ${stateOf(node)}`} transform={`translate(${x},${y})`}>
              <g onClick={() => onSeek(start)}>
                <title>{[node.role, node.label, `size ${node.size}`].filter(Boolean).join(' · ')}</title>
                <rect
                  x={-boxWidth / 2}
                  y={-BOX_HEIGHT / 2}
                  width={boxWidth}
                  height={BOX_HEIGHT}
                  rx={node.children.length ? 5 : BOX_HEIGHT / 2}
                />
                <text>{shorten(label(node))}</text>
              </g>
              {(hidden > 0 || toggled.get(node)) && (
                <text
                  className="fold"
                  y={BOX_HEIGHT / 2 + 11}
                  onClick={() => setToggled(new Map(toggled).set(node, !isOpen(node)))}
                >
                  {hidden > 0 ? `+${hidden}` : '−'}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}

const shorten = (text: string): string => (text.length > 22 ? `${text.slice(0, 10)}…${text.slice(-10)}` : text);

/** For each call, its depth and the steps at which it begins and ends. */
function spansOf(steps: readonly TraceStep[]): Map<TraceNode, { depth: number; start: number; end: number }> {
  const spans = new Map<TraceNode, { depth: number; start: number; end: number }>();
  steps.forEach(({ node, ancestors }, i) =>
    spans.set(node, { depth: ancestors.length, start: spans.get(node)?.start ?? i, end: i }),
  );
  return spans;
}

/** How many levels can be opened before the tree outgrows the frame; one at least, eight at most. */
function levelsThatFit(root: TraceNode, width: number, slotOf: (node: TraceNode) => number): number {
  let [levels, frontier] = [0, [root]];
  for (; levels < 8; levels++) {
    frontier = frontier.flatMap((node) => (node.children.length ? node.children.slice(0, MAX_CHILDREN) : [node]));
    if (frontier.reduce((total, node) => total + slotOf(node) + 3, 0) > width) break;
  }
  return Math.max(1, levels);
}
