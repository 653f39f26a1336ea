import { areaY, dot, line, type PlotOptions, rectX, ruleY } from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../../ui/Chart.js';
import { Slider } from '../../../ui/fields.js';
import { figure } from '../../../ui/figures.js';
import { Legend, Panel, Stats } from '../../../ui/Page.js';
import { seriesColor } from '../../../ui/theme.js';
import type { Analysis } from './analyse.js';
import { Listen } from './Listen.js';
import { peakOf } from './speaker.js';

const CLOSE_UP_SECONDS = 0.025;
const MAX_CLOSE_UP = 2000;
const ENVELOPE_POINTS = 200;
/** Up to this many, the close-up marks each sample. */
const FEW_SAMPLES = 220;

export const [KEPT, REMOVED] = [seriesColor(0), seriesColor(1)];

/** The lowest and the highest sample of each stretch. */
function envelopeOf(samples: Float32Array, rate: number): { time: number; low: number; high: number }[] {
  const stride = Math.ceil(samples.length / ENVELOPE_POINTS);
  return Array.from({ length: Math.ceil(samples.length / stride) }, (_, j) => {
    let [low, high] = [0, 0];
    for (let i = j * stride; i < Math.min((j + 1) * stride, samples.length); i++) {
      low = Math.min(low, samples[i]);
      high = Math.max(high, samples[i]);
    }
    return { time: ((j + 0.5) * stride) / rate, low, high };
  });
}

interface Props {
  readonly analysis: Analysis;
  readonly closeUp: number;
  onMove(closeUp: number): void;
}

export function Wave({ analysis, closeUp, onMove }: Props): ReactNode {
  const { original, filtered, rate } = analysis;
  const length = Math.min(original.length, MAX_CLOSE_UP, Math.max(16, Math.round(CLOSE_UP_SECONDS * rate)));
  const first = Math.round(closeUp * (original.length - length));
  const { layers, peak } = useMemo(() => {
    const versions = filtered ? [original, filtered] : [original];
    return {
      layers: versions.map((samples) => ({
        samples,
        color: samples === versions.at(-1) ? KEPT : REMOVED,
        envelope: envelopeOf(samples, rate),
      })),
      peak: Math.max(...versions.map(peakOf)) || 1,
    };
  }, [original, filtered, rate]);

  const [whole, close] = useMemo((): PlotOptions[] => {
    const y = { domain: [-peak, peak], label: null, tickFormat: figure };
    const frame = { x1: first / rate, x2: (first + length) / rate, stroke: 'var(--text)', strokeWidth: 1.5 };
    return [
      {
        height: 110,
        marginTop: 6,
        x: { domain: [0, original.length / rate], label: 'seconds' },
        y: { ...y, ticks: 2 },
        marks: [
          layers.map(({ envelope, color }) => areaY(envelope, { x: 'time', y1: 'low', y2: 'high', fill: color })),
          rectX([frame], { ...frame, fill: 'var(--surface)', fillOpacity: 0.5, x1: 'x1', x2: 'x2' }),
        ],
      },
      {
        height: 190,
        marginTop: 6,
        x: { label: 'milliseconds' },
        y: { ...y, grid: true, ticks: 4 },
        marks: [
          ruleY([0], { stroke: 'var(--line-strong)' }),
          layers.map(({ samples, color }) => {
            const points = Array.from({ length }, (_, i) => [(1000 * (first + i)) / rate, samples[first + i]]);
            const marked = length <= FEW_SAMPLES && color === KEPT;
            return [line(points, { stroke: color }), marked ? dot(points, { r: 1.6, fill: color }) : null];
          }),
        ],
      },
    ];
  }, [layers, peak, first, length, original, rate]);

  return (
    <Panel title="The wave" tools={<Listen analysis={analysis} />}>
      <Stats
        items={{
          'Sample rate': `${figure(rate)} Hz`,
          Samples: original.length,
          Length: `${figure(original.length / rate)} s`,
        }}
      />
      <Chart label={`A close-up of ${length} samples from ${figure(first / rate)} seconds on`} options={close} />
      <Chart label="The outline of the whole wave, with the close-up framed" options={whole} />
      <Slider
        label="Close-up at"
        min={0}
        max={1}
        step={0.002}
        show={() => `${(first / rate).toFixed(2)} s`}
        value={closeUp}
        onChange={onMove}
      />
      {filtered && <Legend items={{ Original: REMOVED, Filtered: KEPT }} />}
    </Panel>
  );
}
