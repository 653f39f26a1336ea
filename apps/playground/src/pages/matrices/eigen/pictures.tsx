import { arrow, dot, line, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import { type ReactNode, useMemo, useRef } from 'react';
import { Chart } from '../../../ui/Chart.js';
import { tickLabel } from '../../../ui/figures.js';
import { Legend } from '../../../ui/Page.js';
import { seriesColor } from '../../../ui/theme.js';
import { useWidth } from '../../../ui/use-width.js';
import { subscripted } from '../multiply/blocks.js';
import type { Eigenpairs } from './spectrum.js';

const HEIGHT = 320;
const MARGINS = { marginLeft: 48, marginRight: 12, marginTop: 28, marginBottom: 38 };
/** With more discs or labels than this, none can be made out. */
const MAX_MARKED = 16;
const CIRCLE = Array.from({ length: 97 }, (_, k) => [Math.cos((Math.PI * k) / 48), Math.sin((Math.PI * k) / 48)]);

export const lambda = (i: number): string => subscripted(`λ${i + 1}`);

/** A chart that holds the given points, with one scale on both axes, so that a circle is round. */
function PlaneChart({
  label,
  axes,
  points,
  marks,
}: {
  label: string;
  axes: string[];
  points: number[][];
  marks: PlotOptions['marks'];
}): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const width = useWidth(host);
  const options = useMemo((): PlotOptions => {
    const room = [width - MARGINS.marginLeft - MARGINS.marginRight, HEIGHT - MARGINS.marginTop - MARGINS.marginBottom];
    const extents = [0, 1].map((axis) =>
      [Math.min, Math.max].map((end) => end(0, ...points.map((point) => point[axis]))),
    );
    const unit = 1.15 * Math.max(...extents.map(([low, high], axis) => (high - low) / room[axis])) || 2 / room[1];
    const [x, y] = extents.map(([low, high], axis) => ({
      label: axes[axis],
      domain: [-1, 1].map((side) => (low + high + side * unit * room[axis]) / 2),
      ticks: 5,
      grid: true,
      tickFormat: tickLabel,
    }));
    const axis = { stroke: 'var(--line-strong)' };
    return { height: HEIGHT, ...MARGINS, x, y, marks: [ruleX([0], axis), ruleY([0], axis), ...marks!] };
  }, [width, points, marks, axes[0], axes[1]]);
  return (
    <div ref={host}>
      <Chart label={label} options={options} />
    </div>
  );
}

export function ComplexPlane({ pairs: { values, texts, discs } }: { pairs: Eigenpairs }): ReactNode {
  const few = values.length <= MAX_MARKED;
  const drawing = useMemo(() => {
    const points = values.map(({ re, im }) => [re, im]);
    // Many rows may share a disc, which would be painted solid.
    const distinct = few ? [...new Map(discs.map((disc) => [JSON.stringify(disc), disc])).values()] : [];
    const rims = distinct.map(({ centre, radius }) =>
      CIRCLE.map(([x, y]) => [centre.re + radius * x, centre.im + radius * y]),
    );
    return {
      points: [...points, ...rims.flat()],
      marks: [
        rims.map((rim) =>
          line(rim, { stroke: seriesColor(0), fill: seriesColor(0), fillOpacity: 0.08, strokeWidth: 1 }),
        ),
        dot(points, { fill: seriesColor(1), stroke: 'var(--text)', strokeWidth: 1, r: few ? 5 : 3 }),
        values.length <= 8 ? text(points, { text: (_, i) => lambda(i), dy: -14, fontSize: 13 }) : null,
      ],
    };
  }, [values, discs, few]);
  return (
    <div>
      <PlaneChart
        label={`The eigenvalues ${texts.slice(0, MAX_MARKED).join(', ')}`}
        axes={['real', 'imaginary']}
        {...drawing}
      />
      <Legend
        items={{
          Eigenvalues: seriesColor(1),
          ...(few && { 'Gershgorin’s discs, which must hold them': seriesColor(0) }),
        }}
      />
    </div>
  );
}

/** What a 2 × 2 matrix does to the unit circle. Its eigenvectors are the directions that it does not turn. */
export function Action({ pairs: { plane, modes, values } }: { pairs: Eigenpairs }): ReactNode {
  const drawing = useMemo(() => {
    const image = ([x, y]: number[]): number[] => plane!.map(([p, q]) => p * x + q * y);
    const ends = (modes ?? []).map(image);
    const moves = CIRCLE.filter((_, k) => k % 4 === 0).map((from) => [...from, ...image(from)]);
    return {
      points: [...CIRCLE, ...CIRCLE.map(image)],
      marks: [
        line(CIRCLE, { stroke: seriesColor(7), strokeDasharray: '4 3' }),
        line(CIRCLE.map(image), { stroke: seriesColor(0), strokeWidth: 2 }),
        arrow(moves, { x1: '0', y1: '1', x2: '2', y2: '3', stroke: seriesColor(7), strokeWidth: 0.8 }),
        arrow(ends, {
          x1: () => 0,
          y1: () => 0,
          x2: '0',
          y2: '1',
          stroke: seriesColor(1),
          strokeWidth: 3,
          headLength: 6,
        }),
        text(ends, { text: (_, i) => lambda(i), dx: 12, dy: -8, fontSize: 13 }),
      ],
    };
  }, [plane, modes, values]);
  return (
    <div>
      <PlaneChart label="The unit circle and its image under A" axes={['x', 'y']} {...drawing} />
      <Legend
        items={{
          'Unit circle': seriesColor(7),
          'Its image': seriesColor(0),
          ...(modes && { 'Only stretched, by λ': seriesColor(1) }),
        }}
      />
    </div>
  );
}

/** Each eigenvector as a shape: its entries from left to right. */
export function Modes({ pairs: { modes = [], texts } }: { pairs: Eigenpairs }): ReactNode {
  return (
    <ul className="modes" aria-label="The shapes of the first eigenvectors">
      {modes.map((mode, k) => {
        const most = Math.max(...mode.map(Math.abs));
        const points = mode.map((entry, i) => [(200 * (i + 0.5)) / mode.length, 30 - (25 * entry) / most]);
        return (
          <li key={k}>
            <svg viewBox="0 0 200 60" aria-hidden="true">
              <path d="M0,30H200" />
              <polyline points={points.join(' ')} />
              {mode.length <= MAX_MARKED && points.map(([x, y]) => <circle key={x} cx={x} cy={y} r={3.5} />)}
            </svg>
            {lambda(k)} = {texts[k]}
          </li>
        );
      })}
    </ul>
  );
}
