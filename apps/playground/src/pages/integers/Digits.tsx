import { barY, type PlotOptions, ruleY, text } from '@observablehq/plot';
import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../ui/Chart.js';
import { download } from '../../ui/download.js';
import { Slider } from '../../ui/fields.js';
import { figure } from '../../ui/figures.js';
import { Panel, Stats } from '../../ui/Page.js';
import { usePlayback } from '../../ui/Player.js';
import { seriesColor } from '../../ui/theme.js';
import type { Expansion } from './jobs.js';

/** Laying out a million digits would stall the page, so they are shown a sheet at a time. */
const SHEET = 1000;

export function Digits({ expansion, fileName }: { expansion: Expansion; fileName: string }): ReactNode {
  const { name, prefix, digits, milliseconds } = expansion;
  const { step: sheet, count: sheets, seek } = usePlayback(Math.ceil(digits.length / SHEET), expansion, 0);
  const groups = digits.slice(sheet * SHEET, (sheet + 1) * SHEET).match(/.{1,10}/g)!;
  return (
    <>
      <Panel
        title={`The digits of ${name}`}
        tools={
          <button className="small" onClick={() => download(fileName, 'text/plain', `${prefix}${digits}\n`)}>
            Save as text
          </button>
        }
      >
        <Stats
          items={{
            [prefix ? 'Decimals' : 'Digits']: digits.length,
            'Last ten': digits.slice(-10),
            Time: `${figure(milliseconds)} ms`,
          }}
        />
        {sheets > 1 && (
          <Slider
            label="Read on from digit"
            min={0}
            max={sheets - 1}
            value={sheet}
            onChange={seek}
            show={(at) => figure(at * SHEET + 1)}
          />
        )}
        <div className="digit-sheet" data-testid="digits">
          {sheet === 0 && prefix && <strong>{prefix}</strong>}
          {groups.map((group, i) => (
            <span key={i}>{group}</span>
          ))}
        </div>
      </Panel>
      <Frequencies expansion={expansion} />
    </>
  );
}

function Frequencies({ expansion: { frequencies, digits, prefix } }: { expansion: Expansion }): ReactNode {
  const options = useMemo((): PlotOptions => {
    const bars = frequencies.map((count, digit) => ({ digit, count, share: count / digits.length }));
    return {
      height: 220,
      marginTop: 20,
      marginLeft: 0,
      marginRight: 0,
      x: { type: 'band', label: null, tickSize: 0 },
      y: { axis: null },
      marks: [
        barY(bars, { x: 'digit', y: 'share', fill: seriesColor(0), rx: 3 }),
        ruleY([0.1], { strokeDasharray: '4 4' }),
        text(bars, {
          x: 'digit',
          y: ({ share }) => Math.max(share, 0.1),
          text: ({ share }) => (100 * share).toFixed(1),
          dy: -9,
        }),
      ],
    };
  }, [frequencies, digits]);
  return (
    <Panel title="How often each digit occurs">
      <Chart label={`The counts of 0 to 9: ${frequencies.join(', ')}`} options={options} />
      <p className="field-hint">
        In per cent; the dashed line is an even share.{' '}
        {prefix
          ? 'The shares seem to even out, but nobody has proved that they do.'
          : 'Zeros lead in a long factorial, since each factor 5 meets a 2 and adds one at the end.'}
      </p>
    </Panel>
  );
}
