import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { Select, TextField } from '../ui/fields.js';
import { FileField } from '../ui/FileField.js';
import { JobStatus } from '../ui/JobStatus.js';
import { Notice } from '../ui/Notice.js';
import { jobsOf } from '../work/use-job.js';
import type * as jobs from './jobs.js';
import { MAX_MEGABYTES, numbersIn, type Table } from './table.js';
import { useReadingOptions } from './use-reading-options.js';

const useJob = jobsOf<typeof jobs>('table');

/** Headers by which a column is recognised for a role. */
const ALIASES: Record<string, RegExp> = {
  x: /^(x|lon|lng|long|longitude|easting)\b/i,
  y: /^(y|lat|latitude|northing)\b/i,
};

interface Props {
  readonly label: string;
  /** What each number of a row is, such as `['x', 'y']`; the user picks a column for each. */
  readonly roles: readonly string[];
  /** Receives the numbers whenever the file or the choice of columns changes. It may return why it cannot use them. */
  onNumbers(rows: number[][], table: Table): string | undefined;
}

/** A table that is dropped, chosen or pasted, with a column picker. */
export function TableField({ label, roles, onNumbers }: Props): ReactNode {
  const [input, setInput] = useState<{ source: Blob | string; id: number }>({ source: '', id: 0 });
  const [options, optionControls] = useReadingOptions();
  const [picked, setPicked] = useState<{ table: Table; columns: number[] }>();
  const [problem, setProblem] = useState<string>();
  const { source, id } = input;
  const job = useJob('read', source ? { source, id, ...options } : null);
  const table = job.status === 'done' && job.result?.id === id ? job.result.table : undefined;
  const columns = useMemo(
    () => (!table ? [] : picked?.table === table ? picked.columns : guessColumns(table, roles)),
    [table, picked],
  );

  useEffect(() => {
    try {
      if (!table) return setProblem(undefined);
      if (columns.length < roles.length)
        throw new Error(`${roles.length} columns of numbers are needed, but the table has ${columns.length}.`);
      return setProblem(onNumbers(numbersIn(table, columns), table));
    } catch (error) {
      return setProblem((error as Error).message);
    }
    // Only a new table or choice is news to the page, not a new callback.
  }, [table, columns]);

  const error = job.errorFor('table') ?? (table && problem);
  const pasted = typeof source === 'string';
  const choices = table?.columns.map(({ name }, j) => ({ value: String(j), label: name })) ?? [];
  const pick = (next: number[]): void => setPicked({ table: table!, columns: next });
  return (
    <>
      <FileField
        label={label}
        kinds="CSV, TSV, text, JSON, GeoJSON or Matrix Market"
        maxMegabytes={MAX_MEGABYTES}
        onFile={(file) => setInput({ source: file, id: id + 1 })}
        error={pasted ? undefined : error}
      />
      <TextField
        label="Or paste a table"
        rows={2}
        value={pasted ? source : ''}
        error={pasted ? error : undefined}
        onChange={(text) => setInput({ source: text, id: id + 1 })}
      />
      <JobStatus job={job} />
      {table && !problem && (
        <Notice tone="info">
          Read {table.rows.length.toLocaleString('en')} {table.rows.length === 1 ? 'row' : 'rows'}.{' '}
          {table.notes.join(' ')}
        </Notice>
      )}
      {table && columns.length === roles.length && (
        <div className="pair">
          {roles.map((role, i) => (
            <Select
              key={role}
              label={`Column for ${role}`}
              choices={choices}
              value={String(columns[i])}
              onChange={(j) => pick(columns.with(i, Number(j)))}
            />
          ))}
        </div>
      )}
      {source && optionControls}
    </>
  );
}

/** By name where the header gives one, and otherwise the first columns of numbers that are not an index. */
function guessColumns({ columns }: Table, roles: readonly string[]): number[] {
  const numeric = columns.flatMap((column, j) => (column.numeric ? [j] : []));
  const named = roles.map((role) => numeric.find((j) => ALIASES[role]?.test(columns[j].name)));
  const isIndex = (j: number): number => Number(/^(id|index|no\.?|#)$/i.test(columns[j].name));
  const others = numeric.filter((j) => !named.includes(j)).sort((a, b) => isIndex(a) - isIndex(b));
  return named.flatMap((j) => j ?? others.shift() ?? []);
}
