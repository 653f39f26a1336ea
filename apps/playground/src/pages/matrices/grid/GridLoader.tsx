import { type ReactNode, useEffect, useState } from 'react';
import { MAX_MEGABYTES } from '../../../table/table.js';
import { useReadingOptions } from '../../../table/use-reading-options.js';
import { Checkbox, TextField } from '../../../ui/fields.js';
import { FileField } from '../../../ui/FileField.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Notice } from '../../../ui/Notice.js';
import { useJob } from '../view.js';
import { type Grid, MAX_TYPED_SIDE, shapeOf } from './grid.js';

interface Props {
  readonly name: string;
  readonly source: File | string;
  onSource(source: File | string): void;
  onGrid(grid: Grid, origin: string): void;
}

/** A matrix from a file or pasted text, with every digit kept. */
export function GridLoader({ name, source, onSource, onGrid }: Props): ReactNode {
  const [options, optionControls] = useReadingOptions();
  const [picked, setPicked] = useState<{ source: unknown; columns: number[] }>();
  const columns = picked?.source === source ? picked.columns : undefined;
  const job = useJob('load', source ? { source, columns, ...options } : null);
  const loaded = job.status === 'done' ? job.result : undefined;
  const listed = job.status === 'running' ? job.result : loaded;
  const pasted = typeof source === 'string';
  const error = job.errorFor('table') ?? loaded?.problem;
  const chosen = columns ?? listed?.chosen ?? [];

  useEffect(() => {
    if (loaded?.grid) onGrid(loaded.grid, pasted ? 'A pasted table' : source.name);
    // Only a new reading is news to the page, not a new callback.
  }, [loaded]);

  const toggle = (j: number, on: boolean): void =>
    setPicked({ source, columns: listed!.names.map((_, k) => k).filter((k) => (k === j ? on : chosen.includes(k))) });
  return (
    <div className="grid-loader">
      <FileField
        label={`File for ${name}`}
        kinds="CSV, TSV, text, JSON or Matrix Market"
        maxMegabytes={MAX_MEGABYTES}
        onFile={onSource}
        error={pasted ? undefined : error}
      />
      <TextField
        label={`Table for ${name}`}
        hint="Or paste rows here. Fractions such as 2/3 and long numbers are read exactly."
        rows={3}
        value={pasted ? source : ''}
        error={pasted ? error : undefined}
        onChange={onSource}
      />
      <JobStatus job={job} />
      {loaded?.grid && (
        <Notice tone="info">
          Read a {shapeOf(loaded.grid)} matrix. {loaded.notes.join(' ')}
        </Notice>
      )}
      {listed && listed.names.length <= MAX_TYPED_SIDE && (
        <fieldset>
          <legend>Columns to take</legend>
          <div className="row">
            {listed.names.map((label, j) => (
              <Checkbox key={j} label={label} value={chosen.includes(j)} onChange={(on) => toggle(j, on)} />
            ))}
          </div>
        </fieldset>
      )}
      {source && optionControls}
    </div>
  );
}
