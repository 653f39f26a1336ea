import { type ReactNode, useState } from 'react';
import { EntrySelect } from '../ui/EntrySelect.js';
import { TextField } from '../ui/fields.js';
import type { Entry } from '../work/registry.js';

const MAX_MODULUS_DIGITS = 80;
const RESIDUES = /^(modular|primeField)\((\d+)n?\)$/;

interface Props {
  /** A ring's name. */
  readonly value: string;
  onChange(name: string): void;
  readonly error?: string;
}

/** Every ring of the library and the plugins. A ring of residues takes any modulus. */
export function RingSelect({ entries, ...field }: Props & { entries: readonly Entry[] | undefined }): ReactNode {
  const residues = RESIDUES.test(field.value);
  return (
    <>
      <EntrySelect label="Ring" entries={entries} {...field} error={residues ? undefined : field.error} />
      {residues && <ModulusField {...field} />}
    </>
  );
}

/** The m of a ring named `modular(m)` or `primeField(m)`. */
export function ModulusField({ value, onChange, error }: Props): ReactNode {
  const [, constructor, modulus] = RESIDUES.exec(value) ?? [];
  const [draft, setDraft] = useState<{ text: string; of: string }>();
  const unreadable = draft?.of === value ? draft.text : undefined;
  const type = (text: string): void => {
    if (!/^[1-9]\d*$/.test(text) || text.length > MAX_MODULUS_DIGITS) return setDraft({ text, of: value });
    setDraft(undefined);
    onChange(`${constructor}(${text}${Number(text) > 2 ** 32 ? 'n' : ''})`);
  };
  return (
    <TextField
      label={constructor === 'modular' ? 'Modulus' : 'Prime'}
      value={unreadable ?? modulus}
      onChange={type}
      error={unreadable === undefined ? error : `Enter a whole number of up to ${MAX_MODULUS_DIGITS} digits.`}
    />
  );
}
