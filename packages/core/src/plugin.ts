import type { AnySemiring } from './algebra/structures.js';
import { readList, readRing, requireMembers } from './input/arguments.js';
import { type AnyAlgorithm, readAlgorithms } from './operations/algorithm.js';

/** What a plugin package exports, for the playground and the test kit to read. */
export interface Plugin {
  readonly name: string;
  readonly rings: readonly AnySemiring[];
  readonly algorithms: readonly AnyAlgorithm[];
}

/**
 * Bundles rings and algorithms under a name. It registers nothing: users pass them as options.
 *
 * @example
 * export default definePlugin({ name: 'divconq-parity', rings: [parity] });
 * @throws `INVALID_ARGUMENT` if an entry is not a ring or an algorithm.
 */
export function definePlugin(definition: Pick<Plugin, 'name'> & Partial<Plugin>): Plugin {
  return readPlugin('definePlugin', definition);
}

export function readPlugin(caller: string, definition: Pick<Plugin, 'name'> & Partial<Plugin>): Plugin {
  requireMembers(caller, 'definition', definition, [], ['name']);
  const rings = readList(caller, 'rings', definition.rings);
  rings.forEach((ring, i) => readRing(caller, ring, `rings[${i}]`));
  return Object.freeze({ name: definition.name, rings, algorithms: readAlgorithms(caller, definition.algorithms) });
}
