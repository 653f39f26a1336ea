import {
  type Algorithm,
  type AnyAlgorithm,
  type AnySemiring,
  builtinRings,
  modular,
  type Operation,
  type Plugin,
  primeField,
} from '@divconq/core';

/** A ring or an algorithm, as a menu lists it. */
export interface Entry {
  readonly name: string;
  /** The plugin that brings it; absent for the library's own. */
  readonly plugin?: string;
  readonly recurrence?: string;
  /** For an algorithm, the name of its operation. */
  readonly operation?: string;
}

export interface Menu {
  readonly rings: Entry[];
  readonly algorithms: Entry[];
}

/** The rings and algorithms of the library and of the plugins, by name. */
export interface Registry {
  readonly plugins: readonly Plugin[];
  /** Every ring, and the operation's algorithms with `auto` first. */
  menu<P, R>(operation: Operation<P, R>): Menu;
  /** A listed ring, or any `modular(m)` or `primeField(p)`. */
  ring(name: string): AnySemiring;
  /** A value for the `algorithm` option. */
  algorithm<P, R>(operation: Operation<P, R>, name: string): 'auto' | Algorithm<P, R>;
}

type Listed<T> = Entry & { readonly value: T };

/** A plugin's ring or algorithm that shares a name with an earlier one is told apart by the plugin's name. */
function list<T extends { name: string; recurrence?: string }>(
  own: readonly T[],
  plugins: readonly Plugin[],
  of: (plugin: Plugin) => readonly T[],
): Listed<T>[] {
  const listed: Listed<T>[] = own.map((value) => ({ name: value.name, recurrence: value.recurrence, value }));
  for (const plugin of plugins) {
    for (const value of of(plugin)) {
      const taken = value.name === 'auto' || listed.some(({ name }) => name === value.name);
      listed.push({
        name: taken ? `${value.name} (${plugin.name})` : value.name,
        plugin: plugin.name,
        recurrence: value.recurrence,
        value,
      });
    }
  }
  return listed;
}

function missing(kind: string, name: string): never {
  throw new Error(`There is no ${kind} “${name}”. If it comes from the plugin lab, run its code there first.`);
}

function residues(name: string): AnySemiring | undefined {
  const [, constructor, digits, big] = /^(modular|primeField)\((\d{1,400})(n?)\)$/.exec(name) ?? [];
  if (!constructor) return undefined;
  const modulus = big ? BigInt(digits) : Number(digits);
  return constructor === 'modular' ? modular(modulus) : primeField(modulus);
}

export function createRegistry(plugins: readonly Plugin[]): Registry {
  const rings = list(builtinRings(), plugins, (plugin) => plugin.rings);
  const algorithmsOf = (operation: Operation<unknown, unknown>): Listed<AnyAlgorithm>[] =>
    list(operation.algorithms, plugins, (plugin) =>
      plugin.algorithms.filter((algorithm) => algorithm.operation.name === operation.name),
    );
  const entry = ({ value, ...rest }: Listed<unknown>): Entry => rest;
  return {
    plugins,
    menu: (operation) => ({
      rings: rings.map(entry),
      algorithms: [
        { name: 'auto' },
        ...algorithmsOf(operation).map((listed) => ({ ...entry(listed), operation: operation.name })),
      ],
    }),
    ring: (name) => rings.find((ring) => ring.name === name)?.value ?? residues(name) ?? missing('ring', name),
    algorithm<P, R>(operation: Operation<P, R>, name: string) {
      if (name === 'auto') return name;
      const found = algorithmsOf(operation).find((algorithm) => algorithm.name === name) ?? missing('algorithm', name);
      return found.value as Algorithm<P, R>;
    },
  };
}
