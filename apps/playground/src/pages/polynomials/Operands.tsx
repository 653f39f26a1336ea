import type { ReactNode } from 'react';
import type { PageState } from '../../link/use-page-state.js';
import { TextField } from '../../ui/fields.js';
import type { JobState } from '../../work/use-job.js';
import type { State } from './state.js';

/** The two polynomials to multiply. */
export function Operands({
  page: { state, update },
  job,
}: {
  page: PageState<State>;
  job: JobState<unknown>;
}): ReactNode {
  return (
    <>
      <TextField label="A(x)" rows={2} value={state.a} onChange={(a) => update({ a })} error={job.errorFor('a')} />
      <TextField
        label="B(x)"
        rows={2}
        hint="Type 3x^2 + 1, or the coefficients from degree 0 up: 1, 0, 3."
        value={state.b}
        onChange={(b) => update({ b })}
        error={job.errorFor('b')}
      />
    </>
  );
}
