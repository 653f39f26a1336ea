import { useEffect, useMemo, useState } from 'react';
import type { PageId } from '../app/pages.js';
import { type Engine, engineSource } from './engine.js';
import type { Job, JobError, Reply } from './job.js';
import { Runner } from './runner.js';

export interface JobState<Output> {
  readonly status: 'idle' | 'running' | 'done' | 'failed' | 'cancelled';
  /** The last result. It stays while a newer input is being worked on, or has failed. */
  readonly result?: Output;
  readonly error?: JobError;
  readonly progress?: number;
  /** What the running job last gave `tools.progress`. It stays after a cancel. */
  readonly partial?: unknown;
  cancel(): void;
  rerun(): void;
  /** The error's message, if the job blamed this field. */
  errorFor(field: string): string | undefined;
}

type Snapshot<Output> = Omit<JobState<Output>, 'cancel' | 'rerun' | 'errorFor'>;
type InputOf<J> = J extends Job<infer Input> ? Input : never;
type OutputOf<J> = J extends Job<never, infer Output> ? Awaited<Output> : never;

export type UseJob<Jobs> = <Name extends keyof Jobs & string>(
  name: Name,
  input: InputOf<Jobs[Name]> | null,
  /** Where to run it, in place of the usual thread. */
  startEngine?: () => Engine,
) => JobState<OutputOf<Jobs[Name]>>;

/**
 * The hook that runs a page's jobs: `const useJob = jobsOf<typeof jobs>('tiling')`, with `import type * as jobs`.
 * A job runs whenever a field of its input changes identity, and not at all while the input is `null`.
 */
export function jobsOf<Jobs>(page: PageId | 'table'): UseJob<Jobs> {
  return (name, input, startEngine) => useJob(page, name, input, startEngine);
}

function useJob<Output>(page: string, name: string, freshInput: unknown, ownEngine?: () => Engine): JobState<Output> {
  const input = useStable(freshInput);
  const usualEngine = engineSource.use();
  const startEngine = ownEngine ?? usualEngine;
  const runner = useMemo(() => new Runner(startEngine), [startEngine]);
  const [snapshot, setSnapshot] = useState<Snapshot<Output>>({ status: input === null ? 'idle' : 'running' });
  const [attempt, setAttempt] = useState(0);

  useEffect(() => () => runner.cancel({ release: true }), [runner]);
  useEffect(() => {
    setSnapshot(({ result }) => ({ status: input === null ? 'idle' : 'running', result }));
    if (input === null) return runner.cancel();
    let current = true;
    runner.submit({ page, name, input }, (reply) => {
      // A result that has been overtaken is still newer than the one on screen, which keeps a drag fluid.
      if (current) setSnapshot((before) => after(before, reply));
      else if (reply.type === 'result') setSnapshot((before) => ({ ...before, result: reply.result as Output }));
    });
    return () => void (current = false);
  }, [runner, page, name, input, attempt]);

  return {
    ...snapshot,
    cancel() {
      runner.cancel();
      setSnapshot((before) => ({ ...before, status: 'cancelled' }));
    },
    rerun: () => setAttempt(attempt + 1),
    errorFor: (field) => (snapshot.error?.field === field ? snapshot.error.message : undefined),
  };
}

function after<Output>(before: Snapshot<Output>, reply: Reply): Snapshot<Output> {
  if (reply.type === 'result') return { status: 'done', result: reply.result as Output };
  if (reply.type === 'error') return { status: 'failed', error: reply.error, result: before.result };
  return { ...before, progress: reply.fraction, partial: reply.partial ?? before.partial };
}

/** The earlier value, for as long as each field is the same. */
function useStable(value: unknown): unknown {
  const [kept, keep] = useState({ value });
  if (sameFields(kept.value, value)) return kept.value;
  keep({ value });
  return value;
}

function sameFields(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a?.constructor !== Object || b?.constructor !== Object) return false;
  return Object.keys({ ...a, ...b }).every((key) => Object.is(Reflect.get(a, key), Reflect.get(b, key)));
}
