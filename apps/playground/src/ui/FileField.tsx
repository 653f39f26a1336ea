import { type ReactNode, useEffect, useState } from 'react';
import { Field } from './fields.js';

const MEGABYTE = 2 ** 20;

interface Props {
  readonly label: string;
  /** What kinds of file it reads, in words. */
  readonly kinds: string;
  readonly accept?: string;
  readonly maxMegabytes: number;
  onFile(file: File): void;
  readonly error?: string;
}

/** Choose a file, or drop one anywhere on the page. A file past the limit is refused before it is read. */
export function FileField({ label, kinds, accept, maxMegabytes, onFile, error }: Props): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const [chosen, setChosen] = useState<string>();
  const take = (file: File | undefined): void => {
    if (!file) return;
    const fits = file.size <= maxMegabytes * MEGABYTE;
    setRefusal(
      fits ? undefined : `${file.name} is ${(file.size / MEGABYTE).toFixed(1)} MB; the limit is ${maxMegabytes} MB.`,
    );
    if (!fits) return;
    setChosen(file.name);
    onFile(file);
  };
  useEffect(() => {
    // A file dropped elsewhere on the page would make the browser leave for it.
    const onDrag = (event: DragEvent): void => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') take(event.dataTransfer.files[0]);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  });
  return (
    <Field label={label} hint={`${kinds}, up to ${maxMegabytes} MB. Nothing is uploaded.`} error={refusal ?? error}>
      {(wiring) => (
        <div
          className="drop"
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => {
            event.preventDefault();
            take(event.dataTransfer.files[0]);
          }}
        >
          <span aria-hidden="true">{chosen ?? 'Drop a file here, or choose one'}</span>
          <input
            {...wiring}
            type="file"
            accept={accept}
            onChange={(event) => {
              take(event.target.files?.[0]);
              // So that the same file can be chosen again after it has been mended.
              event.target.value = '';
            }}
          />
        </div>
      )}
    </Field>
  );
}
