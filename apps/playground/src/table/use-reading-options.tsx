import { type ReactNode, useState } from 'react';
import { Checkbox, Select } from '../ui/fields.js';

const DECIMALS = [
  { value: 'auto', label: 'Detect' },
  { value: '.', label: 'Point: 1.5' },
  { value: ',', label: 'Comma: 1,5' },
] as const;

/** What the user may tell the table reader where a file is ambiguous, and the controls for it. */
export function useReadingOptions(): [options: { decimal?: '.' | ','; header?: true }, controls: ReactNode] {
  const [decimal, setDecimal] = useState<'auto' | '.' | ','>('auto');
  const [header, setHeader] = useState(false);
  return [
    { decimal: decimal === 'auto' ? undefined : decimal, header: header || undefined },
    <>
      <Select label="Decimal mark" choices={DECIMALS} value={decimal} onChange={setDecimal} />
      <Checkbox label="The first row of numbers holds names" value={header} onChange={setHeader} />
    </>,
  ];
}
