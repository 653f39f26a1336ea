import { type AnySemiring, isField } from '../algebra/structures.js';
import { DivconqError } from '../errors.js';
import type { Plugin } from '../plugin.js';
import { builtinRings } from '../rings/builtin.js';
import { modular, type PrimeField, primeField } from '../rings/modular.js';

/** Plain data from which another thread can make the same ring. */
export type RingAddress =
  | { readonly name: string; readonly module: string }
  | { readonly modulus: number | bigint; readonly field: boolean; readonly generator?: number | bigint }
  | { readonly storage: string };

/**
 * How a worker finds this ring: a built-in one by what it declares, a plugin's by its `module`.
 *
 * @throws `UNSUPPORTED_RING` if the ring or its elements cannot reach another thread.
 */
export function ringAddress(caller: string, ring: AnySemiring): RingAddress {
  const refusal = (reason: string): DivconqError =>
    new DivconqError('UNSUPPORTED_RING', `${caller}: ${ring.name} cannot reach a worker thread: ${reason}`);
  const { name, module, storage } = ring;
  if (module !== undefined) {
    if (!URL.canParse(module))
      throw refusal(`its module must be an absolute address such as import.meta.url, got "${module}"`);
    if (!isPlainData(ring.zero) || !isPlainData(ring.one))
      throw refusal('its elements must be plain data, with no class or function');
    return { name, module };
  }
  if (ring.algorithms?.length || !builtinRings().some((builtin) => builtin.storage === storage)) {
    throw refusal('define it with `module: import.meta.url` in a module that exports it');
  }
  if (storage !== 'word-residue' && storage !== 'big-residue') return { storage: storage! };
  const { modulus, generator } = ring as PrimeField<number | bigint, unknown>;
  return { modulus, generator, field: isField(ring) };
}

/** Inside a worker: the ring at an address. */
export async function ringAt(address: RingAddress): Promise<AnySemiring> {
  if ('storage' in address) return builtinRings().find(({ storage }) => storage === address.storage)!;
  if ('modulus' in address) return address.field ? primeField(address.modulus, address) : modular(address.modulus);

  const { name, module } = address;
  const refusal = (reason: string): DivconqError =>
    new DivconqError('UNSUPPORTED_RING', `a worker thread could not load ${name} from ${module}: ${reason}`);
  const exports: Record<string, Partial<Plugin & AnySemiring> | undefined> = await import(
    /* @vite-ignore */ /* webpackIgnore: true */ module
  ).catch((error) => Promise.reject(refusal(String(error))));
  const candidates = Object.values(exports).flatMap((value) => (Array.isArray(value?.rings) ? value.rings : [value]));
  const ring = candidates.find((value) => value?.name === name && typeof value.mul === 'function');
  if (!ring) throw refusal('that module exports no ring of this name, directly or in a plugin');
  return ring;
}

/** Whether a structured clone is as good as the value. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function' && typeof value !== 'symbol';
  if (ArrayBuffer.isView(value)) return true;
  if (value instanceof Map || value instanceof Set) return isPlainData([...value]);
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain && Object.values(value).every(isPlainData);
}
