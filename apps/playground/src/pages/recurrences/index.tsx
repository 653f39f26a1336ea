import './recurrences.css';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { NumberField, Presets, TextField } from '../../ui/fields.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { Page } from '../../ui/Page.js';
import { jobsOf } from '../../work/use-job.js';
import { Bound, Steps } from './Bound.js';
import { GrowthPlot } from './GrowthPlot.js';
import type * as jobs from './jobs.js';
import { MAX_CONSTANT, MAX_SIZE, PRESETS, schema, type State } from './state.js';
import { TreePanel } from './TreePanel.js';

const useJob = jobsOf<typeof jobs>('recurrences');

export default function Recurrences(): ReactNode {
  const { state, update, linkProblem } = usePageState('recurrences', schema);
  const job = useJob('analyse', state);
  const analysis = job.result;
  const constants = Object.fromEntries(
    Object.keys(analysis?.constants ?? {}).map((name) => [
      name,
      Object.hasOwn(state.constants, name) ? state.constants[name] : 1,
    ]),
  );

  return (
    <Page
      title="Recurrences"
      idea="Divide a problem, conquer the parts, combine the answers. What does that cost? A recurrence says it in one line: so many calls, on parts so large, plus the work of the step itself. Type one as it stands in your notes, and see where in the tree the work piles up."
      recurrence="T(n) = a\,T(n/b) + f(n)"
      linkProblem={linkProblem}
      code={programOf({ ...state, constants })}
      controls={
        <>
          <TextField
            label="Recurrence"
            rows={3}
            value={state.recurrence}
            onChange={(recurrence) => update({ recurrence })}
            hint="Plain text, Unicode or LaTeX. Base cases may follow a comma; without them, T(1) = 1."
            error={job.errorFor('recurrence')?.replace(/^parseRecurrence: /, '')}
          />
          {job.error?.position !== undefined && <Fault text={state.recurrence} position={job.error.position} />}
          <NumberField
            label="Size at the root"
            min={1}
            max={MAX_SIZE}
            value={state.size}
            onChange={(size) => update({ size })}
          />
          {Object.entries(constants).map(([name, value]) => (
            <NumberField
              key={name}
              label={`Value of ${name}`}
              hint="For the tree and the plot."
              min={0}
              max={MAX_CONSTANT}
              step={0.1}
              value={value}
              onChange={(typed) => update({ constants: { ...constants, [name]: typed } })}
            />
          ))}
          <Presets presets={PRESETS} onPick={(change) => update(change)} />
          <JobStatus job={job} />
        </>
      }
    >
      {analysis && (
        <>
          <Bound analysis={analysis} />
          <TreePanel analysis={analysis} />
          <div className="columns">
            {analysis.solution.value && <Steps solution={analysis.solution.value} />}
            <GrowthPlot analysis={analysis} />
          </div>
        </>
      )}
    </Page>
  );
}

/** The text around the place where reading stopped. */
function Fault({ text, position }: { text: string; position: number }): ReactNode {
  return (
    <p className="fault mono" data-testid="fault">
      {text.slice(Math.max(0, position - 24), position)}
      <mark>{text[position]?.trim() || '␣'}</mark>
      {text.slice(position + 1, position + 9)}
    </p>
  );
}

function programOf({ recurrence, size, constants }: State): string {
  const options = Object.keys(constants).length ? `, { constants: ${JSON.stringify(constants)} }` : '';
  return `import { evaluate, recursionTree, solveRecurrence } from '@divconq/recurrence';

const recurrence = ${JSON.stringify(recurrence)};

const { text, steps } = solveRecurrence(recurrence);
console.log(text);
for (const step of steps) console.log(step.text, step.formula);

const { levels, total } = recursionTree(recurrence, ${size}${options});
console.log(levels.map((level) => level.work), total);
console.log(evaluate(recurrence, [4, 8, 16, 32]${options}));`;
}
