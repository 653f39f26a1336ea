import { definePlugin, defineRing, integers } from '@divconq/core';

/** The number whole + root · √2. */
export interface Surd {
  readonly whole: bigint;
  readonly root: bigint;
}

/** The ring ℤ[√2]. Replace it with yours. */
export const ring = defineRing<Surd>({
  name: 'Z[√2]',
  commutative: true,
  zero: { whole: 0n, root: 0n },
  one: { whole: 1n, root: 0n },
  add: (a, b) => ({ whole: a.whole + b.whole, root: a.root + b.root }),
  neg: (a) => ({ whole: -a.whole, root: -a.root }),
  mul: (a, b) => ({ whole: a.whole * b.whole + 2n * a.root * b.root, root: a.whole * b.root + a.root * b.whole }),
  equals: (a, b) => a.whole === b.whole && a.root === b.root,
  // The test kit draws its elements from here.
  sample: (random) => ({ whole: integers.sample!(random), root: integers.sample!(random) }),
  // Worker threads load the ring from here.
  module: import.meta.url,
});

export default definePlugin({ name: 'PLUGIN_NAME', rings: [ring] });
