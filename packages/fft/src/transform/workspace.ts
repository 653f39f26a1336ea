import { type KernelInstance, lazyKernel } from '@divconq/core/internal';
import { binary } from '../generated/fft.js';
import type { Floats, Kernel, Machine } from './kernels/kernel.js';
import { ScalarMachine } from './kernels/scalar.js';
import { type SimdExports, simdMachine } from './kernels/simd.js';

export type Precision = 'f64' | 'f32';

/** When the cache has outgrown either bound, it is emptied before more is added. */
const MAX_CACHED_ENTRIES = 256;
const MAX_CACHED_BYTES = 48 * 2 ** 20;
/** The fallback's heap is let go past the size at which a WebAssembly instance is. */
const MAX_KEPT_BYTES = 256 * 2 ** 20;
const CACHE_LINE_BYTES = 64;
/** Room for vectors that spill over. An odd count also keeps power-of-two arrays out of each other's cache sets. */
const PADDING_LINES = 5;

/** Makes something that keeps tables in a workspace. */
export type Builder<Key, Value> = (space: Workspace, key: Key) => Value;

/**
 * A kernel's heap, laid out as `[ tables of cached transforms | scratch ]`. A job fetches all its transforms with one
 * call of `cached` or `together`, then asks for `scratch`, and runs no code of the user's until it has copied its result out.
 */
export class Workspace {
  readonly kernel: Kernel;
  /** Replaced whenever it grows. */
  heap: Floats;
  private top = 0;
  private entries = 0;
  /** How many jobs have built tables since the cache was emptied. */
  private jobs = 0;
  private fetching = false;
  private readonly cache = new Map<unknown, Map<unknown, unknown>>();
  // The last entry fetched, since two look-ups take as long as a small transform.
  private lastBuild: unknown;
  private lastKey: unknown;
  private lastValue: unknown;

  constructor(readonly machine: Machine) {
    this.kernel = machine.kernel;
    this.heap = machine.grow(0);
    this.clear();
  }

  /** The room to leave for an array of `length` numbers. */
  padded(length: number): number {
    const line = CACHE_LINE_BYTES / this.heap.BYTES_PER_ELEMENT;
    return (Math.ceil(length / line) + PADDING_LINES) * line;
  }

  /** The address of `length` free elements, which the next job will reuse. */
  scratch(length: number): number {
    if (this.top + length > this.heap.length) this.heap = this.machine.grow(this.top + length);
    return this.top;
  }

  /** The address of `length` elements that last as long as the cache entry being built. */
  table(length: number): number {
    const room = this.padded(length);
    const address = this.scratch(room);
    this.top += room;
    return address;
  }

  /** What `build` made for this key, made now if need be. Builders may call this in turn. */
  cached<Key, Value>(build: Builder<Key, Value>, key: Key): Value {
    if (build !== this.lastBuild || key !== this.lastKey) {
      this.lastValue = this.cache.get(build)?.get(key) ?? this.add(build, key);
      this.lastBuild = build;
      this.lastKey = key;
    }
    return this.lastValue as Value;
  }

  /** Runs `fetch`, during which the cache is not emptied, so that all that it fetches stays valid. */
  together<Value>(fetch: () => Value): Value {
    if (this.fetching) return fetch();
    // Tables that a single job built stay however large they are, or repeating that job would rebuild them each time.
    if (this.jobs > 1) this.clearIfFull();
    const { top } = this;
    this.fetching = true;
    try {
      return fetch();
    } finally {
      this.fetching = false;
      if (this.top !== top) this.jobs++;
    }
  }

  /** Copies a signal in, with zeros for the imaginary parts of a real one. */
  load({ re, im }: { readonly re: Floats; readonly im?: Floats }, reAt: number, imAt: number): void {
    this.heap.set(re, reAt);
    if (im) this.heap.set(im, imAt);
    else this.heap.fill(0, imAt, imAt + re.length);
  }

  private add<Key, Value>(build: Builder<Key, Value>, key: Key): Value {
    if (!this.fetching) this.clearIfFull();
    return this.together(() => {
      const value = build(this, key);
      this.cache.set(build, (this.cache.get(build) ?? new Map()).set(key, value));
      this.entries++;
      return value;
    });
  }

  private clearIfFull(): void {
    if (this.entries >= MAX_CACHED_ENTRIES || this.top * this.heap.BYTES_PER_ELEMENT > MAX_CACHED_BYTES) this.clear();
  }

  private clear(): void {
    this.cache.clear();
    this.lastBuild = undefined;
    this.entries = this.jobs = 0;
    this.top = this.machine.start + this.padded(0);
  }
}

/** An instance carries its own workspace, which goes when the instance does and is quicker to find than in a map. */
type Loader = () => (KernelInstance<SimdExports> & { space?: Workspace }) | undefined;

const loadDouble: Loader = lazyKernel(binary);
const loadSingle: Loader = lazyKernel(binary);
let scalarSpace: Workspace | undefined;

/** The workspace for one job. Holding it for longer would keep a large heap alive. */
export function workspace(precision: Precision): Workspace {
  const instance = precision === 'f32' ? loadSingle() : loadDouble();
  if (instance) return (instance.space ??= new Workspace(simdMachine(instance, precision === 'f32')));
  return (scalarSpace ??= new Workspace(new ScalarMachine(dropIfLarge)));
}

function dropIfLarge(bytes: number): void {
  if (bytes > MAX_KEPT_BYTES) scalarSpace = undefined;
}
