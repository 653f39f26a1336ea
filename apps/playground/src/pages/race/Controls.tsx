import type { ReactNode } from 'react';
import type { PageState } from '../../link/use-page-state.js';
import { EntrySelect } from '../../ui/EntrySelect.js';
import { Checkbox, NumberField, Presets, Segmented, Select, Slider } from '../../ui/fields.js';
import { figure } from '../../ui/figures.js';
import type { Entry } from '../../work/registry.js';
import { courseOf, sizesOf } from './courses.js';
import type { Listing } from './jobs.js';
import { MAX_CUTOFF, PRESETS, SECONDS, type State } from './state.js';

const FIRST_CUTOFF = 16;

interface Props extends Pick<PageState<State>, 'state' | 'update'> {
  readonly listings: readonly Listing[];
  errorFor(field: string): string | undefined;
}

export function Controls({ state, update, listings, errorFor }: Props): ReactNode {
  const listing = listings.find(({ name }) => name === state.operation);
  const course = courseOf(state.operation);
  const sizes = sizesOf(course, Infinity);
  return (
    <>
      <Select
        label="Operation"
        value={state.operation}
        choices={listings.map(({ name }) => ({ value: name, label: courseOf(name).title }))}
        onChange={(operation) =>
          update({ operation, algorithms: null, cutoff: null, largestSize: courseOf(operation).usualLargest })
        }
        error={errorFor('operation')}
      />
      {listing?.overRings && (
        <EntrySelect
          label="Ring"
          entries={listing.rings}
          value={state.ring}
          onChange={(ring) => update({ ring })}
          error={errorFor('ring')}
        />
      )}
      {listing && (
        <Entrants
          entries={listing.algorithms}
          chosen={state.algorithms}
          onChange={(algorithms) => update({ algorithms })}
          error={errorFor('algorithms')}
        />
      )}
      <Segmented
        label="Measure"
        value={state.measure}
        onChange={(measure) => update({ measure })}
        choices={[
          { value: 'time', label: 'Time' },
          { value: 'count', label: `Count ${listing?.counted ?? ''}` },
        ]}
      />
      <Slider
        label="Largest size"
        min={0}
        max={sizes.length - 1}
        value={sizesOf(course, state.largestSize).length - 1}
        show={(i) => figure(sizes[i])}
        onChange={(i) => update({ largestSize: sizes[i] })}
      />
      <NumberField
        label="Time limit in seconds"
        hint="An algorithm drops out once a run takes longer."
        {...SECONDS}
        step={0.01}
        value={state.seconds}
        onChange={(seconds) => update({ seconds })}
      />
      <Checkbox
        label="Use each algorithm’s own cutoff"
        value={state.cutoff === null}
        onChange={(own) => update({ cutoff: own ? null : FIRST_CUTOFF })}
      />
      {state.cutoff !== null && (
        <NumberField
          label="Cutoff"
          hint="Problems of this size go to the base case."
          min={1}
          max={MAX_CUTOFF}
          value={state.cutoff}
          onChange={(cutoff) => update({ cutoff })}
        />
      )}
      <Presets presets={PRESETS} onPick={(change) => update(change)} />
    </>
  );
}

interface EntrantsProps {
  readonly entries: readonly Entry[];
  readonly chosen: readonly string[] | null;
  onChange(names: string[]): void;
  readonly error?: string;
}

function Entrants({ entries, chosen, onChange, error }: EntrantsProps): ReactNode {
  const names = chosen ?? entries.map(({ name }) => name);
  // A link may name an algorithm from the lab, which must be there to untick.
  const unknown = names.filter((name) => !entries.some((entry) => entry.name === name));
  const listed: Entry[] = [...entries, ...[...new Set(unknown)].map((name) => ({ name }))];
  return (
    <fieldset className="entrants">
      <legend>Algorithms</legend>
      {listed.map(({ name, plugin }) => (
        <Checkbox
          key={name}
          label={plugin ? `${name} · plugin` : name}
          value={names.includes(name)}
          onChange={(on) => onChange(on ? [...names, name] : names.filter((other) => other !== name))}
        />
      ))}
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
    </fieldset>
  );
}
