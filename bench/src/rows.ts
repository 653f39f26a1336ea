/** The two sides of a race, ready to run. Each returns its result, or a promise of it. */
export interface Contest<Ours = unknown, Theirs = unknown> {
  ours(): Ours | Promise<Ours>;
  /** By name. The ratio is against the fastest peer whose result is right. */
  readonly peers: Record<string, () => Theirs | Promise<Theirs>>;
  /** Whether both results agree. With `isRight`, whether the peer's is right. */
  agree(ours: Ours, theirs: Theirs, peer: string): boolean | Promise<boolean>;
  /** An independent check of our result. With it, a peer that disagrees is listed as wrong and not timed. */
  isRight?(ours: Ours): boolean;
  /** Frees a peer's result. It is timed with the peer. */
  release?(theirs: Theirs, peer: string): void;
  /** Frees what the contest holds, once it is over. */
  close?(): void | Promise<void>;
}

/** A job timed against peers. The ratio is their time over ours, so "at most 4× its time" is a `must` of 1/4. */
export interface Race {
  readonly job: string;
  readonly must?: number;
  readonly aim?: number;
  prepare(): Contest | Promise<Contest>;
}

/** A figure with no peer, such as a size or a peak of memory. */
export interface Figure {
  readonly job: string;
  readonly unit: string;
  /** The most that the figure may be. */
  readonly budget?: number;
  measure(): Reading | Promise<Reading>;
}

export type Reading = number | { readonly value: number; readonly note: string };

/** The default export of each file in `suites/`. */
export interface Suite {
  readonly title: string;
  /** Runs other rings through the same code first, so that no call site is timed while it is still monomorphic. */
  warmUp?(): void | Promise<void>;
  readonly rows: readonly (Race | Figure)[];
}

/** A race whose `agree` is typed by its two sides. */
export function race<Ours, Theirs>(
  job: string,
  targets: Pick<Race, 'must' | 'aim'>,
  prepare: () => Contest<Ours, Theirs> | Promise<Contest<Ours, Theirs>>,
): Race {
  return { job, ...targets, prepare };
}
