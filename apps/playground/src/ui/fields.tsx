import { type ReactNode, useId, useState } from 'react';

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  onChange(value: NoInfer<T>): void;
  readonly hint?: ReactNode;
  /** Shown beside the input, which keeps what was typed. */
  readonly error?: string;
}

interface Wiring {
  readonly id: string;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby'?: string;
}

/** A label, an input made by `children`, and a hint or an error. */
export function Field({
  label,
  hint,
  error,
  children,
}: Pick<FieldProps<unknown>, 'label' | 'hint' | 'error'> & { children(wiring: Wiring): ReactNode }): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': note ? `${id}-note` : undefined })}
      {note && (
        <p id={`${id}-note`} className={error ? 'field-error' : 'field-hint'} role={error ? 'alert' : undefined}>
          {note}
        </p>
      )}
    </div>
  );
}

/** One line of text, or several with `rows`. */
export function TextField({ value, onChange, rows, ...field }: FieldProps<string> & { rows?: number }): ReactNode {
  const shared = { value, spellCheck: false, autoCapitalize: 'off', autoComplete: 'off' };
  return (
    <Field {...field}>
      {(wiring) =>
        rows ? (
          <textarea {...wiring} {...shared} rows={rows} onChange={(event) => onChange(event.target.value)} />
        ) : (
          <input {...wiring} {...shared} type="text" onChange={(event) => onChange(event.target.value)} />
        )
      }
    </Field>
  );
}

type Range = { readonly min: number; readonly max: number; readonly step?: number };

/** A number in a range, whole unless `step` is not. Anything else stays in the box with an error, and is not passed on. */
export function NumberField({
  value,
  onChange,
  min,
  max,
  step = 1,
  error,
  ...field
}: FieldProps<number> & Range): ReactNode {
  const [draft, setDraft] = useState<{ text: string; of: number }>();
  const whole = Number.isInteger(step);
  const accepts = (text: string): boolean =>
    text.trim() !== '' && +text >= min && +text <= max && (!whole || Number.isInteger(+text));
  const text = draft?.of === value ? draft.text : String(value);
  const complaint = `Enter a ${whole ? 'whole ' : ''}number from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}.`;
  const type = (typed: string): void => {
    setDraft({ text: typed, of: accepts(typed) ? +typed : value });
    if (accepts(typed)) onChange(+typed);
  };
  return (
    <Field {...field} error={accepts(text) ? error : complaint}>
      {(wiring) => (
        <input
          {...wiring}
          type="number"
          {...{ min, max }}
          step={whole ? step : 'any'}
          value={text}
          onChange={(event) => type(event.target.value)}
        />
      )}
    </Field>
  );
}

export function Slider({
  value,
  onChange,
  min,
  max,
  step,
  show = String,
  ...field
}: FieldProps<number> & Range & { show?(value: number): string }): ReactNode {
  return (
    <Field {...field}>
      {(wiring) => (
        <div className="slider">
          <input
            {...wiring}
            type="range"
            {...{ min, max, step, value }}
            aria-valuetext={show(value)}
            onChange={(event) => onChange(+event.target.value)}
          />
          <span aria-hidden="true">{show(value)}</span>
        </div>
      )}
    </Field>
  );
}

export type Choice<T extends string> = T | { readonly value: T; readonly label: string };

const expand = <T extends string>(choice: Choice<T>): { value: T; label: string } =>
  typeof choice === 'string' ? { value: choice, label: choice } : choice;

export function Select<T extends string>({
  value,
  onChange,
  choices,
  ...field
}: FieldProps<T> & { choices: readonly Choice<T>[] }): ReactNode {
  const listed = choices.map(expand);
  // A link may name something that is not listed, or not yet.
  const options = listed.some((choice) => choice.value === value) ? listed : [expand(value), ...listed];
  return (
    <Field {...field}>
      {(wiring) => (
        <select {...wiring} value={value} onChange={(event) => onChange(event.target.value as T)}>
          {options.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few choices side by side: a group of radio buttons. */
export function Segmented<T extends string>({
  label,
  value,
  onChange,
  choices,
}: FieldProps<T> & { choices: readonly Choice<T>[] }): ReactNode {
  const name = useId();
  return (
    <fieldset className="segmented">
      <legend>{label}</legend>
      <div>
        {choices.map(expand).map((choice) => (
          <label key={choice.value}>
            <input type="radio" name={name} checked={choice.value === value} onChange={() => onChange(choice.value)} />
            {choice.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Checkbox({ label, value, onChange }: FieldProps<boolean>): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** Worked examples, by name. Each is a change to the page's state. */
export function Presets<Change>({
  presets,
  onPick,
}: {
  presets: Record<string, Change>;
  onPick(change: Change): void;
}): ReactNode {
  return (
    <fieldset className="presets">
      <legend>Presets</legend>
      <div>
        {Object.entries(presets).map(([name, change]) => (
          <button key={name} className="chip" onClick={() => onPick(change)}>
            {name}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
