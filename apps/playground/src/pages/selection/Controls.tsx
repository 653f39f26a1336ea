import { type ReactNode, useState } from 'react';
import type { Table } from '../../table/table.js';
import { TableField } from '../../table/TableField.js';
import { NumberField, Presets, TextField } from '../../ui/fields.js';
import type { JobState } from '../../work/use-job.js';
import { MAX_ITEMS, MAX_VALUES, RANKING_PRESETS, type State, VALUE_PRESETS } from './state.js';

interface Props {
  readonly state: State;
  update(change: Partial<State>): void;
  readonly job: JobState<unknown>;
}

export function ValueControls({ state, update, job }: Props): ReactNode {
  const load = (column: number[][], { rows: [only, ...others] }: Table): string | undefined => {
    const isOneRow = others.length === 0 && only.every((cell) => typeof cell === 'number');
    const values = isOneRow ? only : column.flat();
    if (values.length > MAX_VALUES) return `The page draws up to ${MAX_VALUES} values; the table has ${values.length}.`;
    update({ values: values.join(' '), rank: values.length >> 1 });
    return undefined;
  };
  return (
    <>
      <Presets presets={VALUE_PRESETS} onPick={update} />
      <TextField
        label="Values"
        rows={3}
        value={state.values}
        onChange={(values) => update({ values })}
        error={job.errorFor('values')}
      />
      <div className="pair">
        {state.view === 'select' && (
          <NumberField
            label="Index to find"
            min={0}
            max={MAX_VALUES - 1}
            value={state.rank}
            onChange={(rank) => update({ rank })}
            error={job.errorFor('rank')}
          />
        )}
        <NumberField
          label="Seed for pivots"
          min={0}
          max={1e9}
          value={state.seed}
          onChange={(seed) => update({ seed })}
        />
      </div>
      <TableField label="Load values" roles={['values']} onNumbers={load} />
    </>
  );
}

const itemsIn = (text: string): string[] => text.split(/[,\n]/).flatMap((item) => item.trim() || []);

export function RankingControls({ state: { first, second }, update, job }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; of: string[] }>();
  const text = draft?.of === first ? draft.text : first.join(', ');
  const complaintAbout = (items: string[]): string | undefined => {
    if (items.length < 2 || items.length > MAX_ITEMS)
      return `Enter 2 to ${MAX_ITEMS} items; there are ${items.length}.`;
    const repeated = items.find((item, i) => items.indexOf(item) < i);
    return repeated && `“${repeated}” is there twice.`;
  };
  const type = (typed: string): void => {
    const items = itemsIn(typed);
    setDraft({ text: typed, of: complaintAbout(items) ? first : items });
    if (complaintAbout(items)) return;
    update({
      first: items,
      second: [...second.filter((item) => items.includes(item)), ...items.filter((item) => !second.includes(item))],
    });
  };
  return (
    <>
      <Presets presets={RANKING_PRESETS} onPick={update} />
      <TextField
        label="Items"
        rows={3}
        hint="Separated by commas, in the order of the first ranking."
        value={text}
        onChange={type}
        error={complaintAbout(itemsIn(text)) ?? job.errorFor('items')}
      />
    </>
  );
}
