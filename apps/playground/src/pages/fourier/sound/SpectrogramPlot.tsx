import { type ReactNode, useCallback } from 'react';
import { Canvas } from '../../../ui/Canvas.js';
import { figure } from '../../../ui/figures.js';
import { Panel, Stats } from '../../../ui/Page.js';
import { themeColor } from '../../../ui/theme.js';
import { paintShading } from '../bitmap.js';
import type { Analysis } from './analyse.js';

/** The sides match those of the charts above. */
const MARGIN = { top: 24, right: 20, bottom: 38, left: 56 };

/** Round values from 0 up to `end`, at most about `count` of them. */
function ticks(end: number, count: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(end / count));
  const step = decade * [1, 2, 5, 10].find((factor) => end / (factor * decade) <= count * 1.001)!;
  return Array.from({ length: Math.floor(end / step + 1e-9) + 1 }, (_, i) => i * step);
}

function drawSpectrogram(context: CanvasRenderingContext2D, width: number, height: number, analysis: Analysis): void {
  const { spectrogram, spectrum, presses, original, rate } = analysis;
  const { top, left } = MARGIN;
  const [across, down] = [width - left - MARGIN.right, height - top - MARGIN.bottom];
  const seconds = original.length / rate;
  const x = (time: number): number => left + (across * time) / seconds;

  context.fillStyle = themeColor('--sunken');
  context.fillRect(left, top, across, down);
  // A row is centred on its bin's frequency, so half of the lowest lies below zero.
  const rows = (spectrum.topHz * spectrogram.size) / rate;
  const image = paintShading(spectrogram, themeColor('--accent'));
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, image.height - 0.5 - rows, image.width, rows, left, top, across, down);

  context.fillStyle = themeColor('--text');
  context.font = `12px ${themeColor('--sans')}`;
  context.textBaseline = 'middle';
  context.textAlign = 'right';
  for (const hz of ticks(spectrum.topHz, 6))
    context.fillText(figure(hz), left - 8, top + down * (1 - hz / spectrum.topHz));
  context.fillText('↑ Hz', left - 8, 7);
  context.fillText('seconds →', width - 2, height - 8);
  context.textAlign = 'center';
  for (const time of ticks(seconds, across / 70)) context.fillText(figure(time), x(time), top + down + 14);
  context.font = `600 13px ${themeColor('--sans')}`;
  if (presses.length < across / 10)
    for (const { key, from, to } of presses) context.fillText(key, x((from + to) / 2), 12);
}

interface Props {
  readonly analysis: Analysis;
  /** Whether to say so if no key is found. */
  readonly expectKeys: boolean;
}

export function SpectrogramPlot({ analysis, expectKeys }: Props): ReactNode {
  const { spectrogram, presses, rate, filtered } = analysis;
  const draw = useCallback(
    (context: CanvasRenderingContext2D, width: number, height: number) =>
      drawSpectrogram(context, width, height, analysis),
    [analysis],
  );
  const keys = presses.map(({ key }) => key).join('');
  return (
    <Panel title="The spectrogram">
      {(keys || expectKeys) && <Stats items={{ 'Keys read from the sound': keys || 'none' }} />}
      <Canvas label="How loud each frequency is at each moment" height={280} draw={draw} />
      <p className="field-hint">
        Each column is the transform of {figure((1000 * spectrogram.size) / rate)} ms of the {filtered && 'filtered '}
        sound, with bins {figure(rate / spectrogram.size)} Hz apart; the colour fades over {spectrogram.rangeDb} dB.
        Longer frames sharpen the pitch and blur the time.
        {(keys || expectKeys) && ' A key is read where a row’s tone and a column’s hold most of the power.'}
      </p>
    </Panel>
  );
}
