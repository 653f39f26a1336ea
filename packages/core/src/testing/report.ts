/** One broken promise. */
export interface Failure {
  /** What should have held, such as "multiplication commutes". */
  readonly law: string;
  /** The elements, or the problem, for which it does not. It is the smallest one found. */
  readonly counterexample: unknown;
  /** The ring or the algorithm at fault. */
  readonly subject: string;
  /** Pass it as the `seed` option to meet this failure again. */
  readonly seed: number;
  /** All of the above in one line, with the error if one was thrown. */
  readonly message: string;
}

/** The outcome of a check. It needs no test runner: assert that `failures` is empty. */
export interface Report {
  readonly ok: boolean;
  readonly failures: Failure[];
}

export const reportOf = (failures: Failure[]): Report => ({ ok: failures.length === 0, failures });

export function failure(found: Omit<Failure, 'message'>, error?: unknown): Failure {
  const { subject, law, counterexample, seed } = found;
  const text = snapshot(counterexample);
  const example = text.length > 400 ? `${text.slice(0, 400)}…` : text;
  const thrown = error === undefined ? '' : `; it threw ${String(error)}`;
  return { ...found, message: `${subject}: "${law}" fails for ${example} (seed ${seed})${thrown}` };
}

/** A value written out in full, to show it or to tell whether it has changed. A ring stands as its name. */
export function snapshot(value: unknown, ancestors: readonly unknown[] = []): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if ('mul' in value && 'name' in value) return String(value.name);
  if (ancestors.includes(value)) return 'cycle';
  const nested = (part: unknown): string => snapshot(part, [...ancestors, value]);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, nested).join(', ')}]`;
  const members = Object.entries(value).map(([key, part]) => `${key}: ${nested(part)}`);
  return `{ ${members.join(', ')} }`;
}
