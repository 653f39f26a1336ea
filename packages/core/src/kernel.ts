import { allocate } from './errors.js';

const PAGE_BYTES = 0x10000;
/** Memory cannot shrink, so an instance that has grown past this is dropped once its caller is done with it. */
const MAX_KEPT_BYTES = 256 * 2 ** 20;

/**
 * A running WebAssembly module and its memory, which the caller lays out from `start`. Read the views from the
 * instance after each `reserve`, and copy results out of them. Tables that stay in memory between calls belong in a
 * `WeakMap` keyed by the instance.
 */
export interface KernelInstance<Exports> {
  readonly exports: Exports;
  /** The first byte past the module's static data; a multiple of 64. */
  readonly start: number;
  readonly u8: Uint8Array;
  readonly i32: Int32Array;
  readonly u32: Uint32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  /** Makes every byte below the address `end` usable, keeping the contents. Throws `LIMIT_EXCEEDED` if it cannot. */
  reserve(end: number): void;
}

/**
 * A loader for an embedded module that exports its `memory`. The module is compiled at the first call, which gives
 * `undefined` where WebAssembly or its SIMD is missing or blocked.
 */
export function lazyKernel<Exports>(base64: string): () => KernelInstance<Exports> | undefined {
  let module: WebAssembly.Module | false | undefined;
  let kept: KernelInstance<Exports> | undefined;
  const drop = (instance: KernelInstance<Exports>): void => {
    if (kept === instance) kept = undefined;
  };
  return () => {
    if (kept) return kept;
    module ??= compile(base64);
    return module ? (kept = instantiate(module, drop)) : undefined;
  };
}

function compile(base64: string): WebAssembly.Module | false {
  try {
    return new WebAssembly.Module(decode(base64));
  } catch {
    return false;
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  // The loop below runs before the engine has optimised anything, so Node's own decoder saves milliseconds.
  const { Buffer } = globalThis as { Buffer?: { from(text: string, encoding: 'base64'): Uint8Array<ArrayBuffer> } };
  if (Buffer) return Buffer.from(base64, 'base64');
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function instantiate<Exports>(
  module: WebAssembly.Module,
  drop: (instance: KernelInstance<Exports>) => void,
): KernelInstance<Exports> | undefined {
  let exports: WebAssembly.Exports;
  try {
    exports = new WebAssembly.Instance(module).exports;
  } catch {
    // Out of address space for now: this call takes the fallback, and the next one tries again.
    return undefined;
  }
  const memory = exports.memory as WebAssembly.Memory;
  const instance: KernelInstance<Exports> = {
    exports: exports as Exports,
    start: Math.max(memory.buffer.byteLength, 64),
    ...viewsOf(memory.buffer),
    reserve(end) {
      const size = instance.u8.length;
      if (end <= size) return;
      // Growing detaches every view and is slow, so a small memory grows by half at least.
      const target = Math.max(end, Math.min(1.5 * size, MAX_KEPT_BYTES / 4));
      allocate('WebAssembly kernel', () => memory.grow(Math.min(Math.ceil((target - size) / PAGE_BYTES), 2 ** 17)));
      Object.assign(instance, viewsOf(memory.buffer));
      if (end > MAX_KEPT_BYTES) drop(instance);
    },
  };
  return instance;
}

function viewsOf(buffer: ArrayBuffer): Pick<KernelInstance<unknown>, 'u8' | 'i32' | 'u32' | 'f32' | 'f64'> {
  return {
    u8: new Uint8Array(buffer),
    i32: new Int32Array(buffer),
    u32: new Uint32Array(buffer),
    f32: new Float32Array(buffer),
    f64: new Float64Array(buffer),
  };
}
