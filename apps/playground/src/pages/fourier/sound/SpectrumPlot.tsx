import { dot, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import { type ReactNode, useMemo, useRef } from 'react';
import { Chart } from '../../../ui/Chart.js';
import { figure } from '../../../ui/figures.js';
import { Legend, Panel, Stats } from '../../../ui/Page.js';
import { useWidth } from '../../../ui/use-width.js';
import type { Analysis } from './analyse.js';
import type { Bin } from './spectra.js';
import { KEPT, REMOVED } from './Wave.js';

const RANGE_DB = 80;
const LABEL_PIXELS = 30;
const MARGINS = 76;

const hertz = (hz: number): string => hz.toLocaleString('en', { maximumFractionDigits: 1, useGrouping: false });

interface Props {
  readonly analysis: Analysis;
  readonly decibels: boolean;
  readonly tools: ReactNode;
}

export function SpectrumPlot({ analysis: { spectrum, filtered }, decibels, tools }: Props): ReactNode {
  const { outline, peaks, loudest, topHz, binHz } = spectrum;
  const host = useRef<HTMLDivElement>(null);
  const labelHz = (topHz * LABEL_PIXELS) / (useWidth(host) - MARGINS);
  const options = useMemo((): PlotOptions => {
    const top = Math.max(1e-6, ...outline.map(({ amplitude }) => amplitude));
    const scale = (amplitude: number): number => (decibels ? 20 * Math.log10(amplitude) : amplitude);
    const floor = decibels ? scale(top) - RANGE_DB : 0;
    const y = ({ amplitude }: Bin): number => Math.max(floor, scale(amplitude));
    const crowded = ({ hz, amplitude }: Bin, i: number): boolean =>
      peaks.some((other, j) => Math.abs(other.hz - hz) < labelHz && (other.amplitude - amplitude || i - j) > 0);
    const labelled = peaks.filter((peak, i) => !crowded(peak, i));
    return {
      height: 240,
      marginTop: 40,
      x: { domain: [0, topHz], label: 'Hz' },
      y: { domain: [floor, scale(top)], label: decibels ? 'dB of full scale' : 'amplitude', grid: true, ticks: 4 },
      marks: [
        ruleY([floor], { stroke: 'var(--line-strong)' }),
        ruleX(outline, {
          x: 'hz',
          y1: floor,
          y2: y,
          strokeWidth: 2,
          stroke: ({ passed }) => (passed ? KEPT : REMOVED),
        }),
        dot(peaks, { x: 'hz', y, r: 3.5, fill: KEPT }),
        text(labelled, { x: 'hz', y, dy: -12, text: ({ hz }) => hertz(hz) }),
      ],
    };
  }, [outline, peaks, topHz, labelHz, decibels]);
  return (
    <Panel title="The spectrum" tools={tools}>
      <div ref={host}>
        <Chart label={`The amplitude of each frequency up to ${figure(topHz)} Hz`} options={options} />
      </div>
      {filtered && <Legend items={{ 'Set to zero': REMOVED, Kept: KEPT }} />}
      <Stats
        items={{
          Loudest: loudest ? `${hertz(loudest.hz)} Hz` : 'silence',
          Peaks: peaks.length > 0 ? `${peaks.map(({ hz }) => hertz(hz)).join(', ')} Hz` : 'none',
          'From bin to bin': `${figure(binHz)} Hz`,
        }}
      />
      <p className="field-hint">
        One transform of the whole sound says how much of each frequency it holds, but not when. A filter sets some bins
        to zero and transforms back.
      </p>
    </Panel>
  );
}
