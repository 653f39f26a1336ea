import type { ReactNode } from 'react';
import type { Entry } from '../work/registry.js';
import { Select } from './fields.js';

interface Props {
  readonly label: string;
  /** The `rings` or `algorithms` of `tools.menu(operation)`, once the job has given them. */
  readonly entries: readonly Entry[] | undefined;
  readonly value: string;
  onChange(name: string): void;
  readonly error?: string;
}

/** A menu of the rings or algorithms that the library and the plugins offer. */
export function EntrySelect({ entries = [], ...field }: Props): ReactNode {
  const choices = entries.map(({ name, plugin }) => ({ value: name, label: plugin ? `${name} · plugin` : name }));
  return <Select {...field} choices={choices} hint={entries.find(({ name }) => name === field.value)?.recurrence} />;
}
