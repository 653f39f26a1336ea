import { type AnySemiring, hasTextForm, isRing } from '@divconq/core';
import { pluginImports, pluginPart } from '../ui/plugin-source.js';
import type { Entry } from '../work/registry.js';

export const entryOf = (entries: readonly Entry[], wanted: string): Entry =>
  entries.find(({ name }) => name === wanted) ?? { name: wanted };

/** Text as a string literal. */
export const literal = (text: string): string => (/^[\w +./^()*-]*$/.test(text) ? `'${text}'` : JSON.stringify(text));

/** The function with which a program reads `sourceText`. */
export function parserSource(ring: AnySemiring): string {
  if (hasTextForm(ring)) return 'ring.parse';
  return isRing(ring) ? '(text) => ring.fromInteger(BigInt(text))' : '(text) => ring.from(Number(text))';
}

/** The function with which a program prints an element. */
export const formatterSource = (ring: AnySemiring): string => (hasTextForm(ring) ? 'ring.format' : 'String');

/** The first lines of a program: its imports, by package, and `const ring`. */
export function openingOf(ring: Entry, imports: Record<string, string[]>, algorithm?: Entry): string {
  // The name of a built-in ring is the expression that makes it.
  const expression = pluginPart(ring, 'rings') ?? ring.name;
  const { core = [], ...others } = imports;
  const lines = Object.entries({ core: ring.plugin ? core : [...core, ring.name.split('(')[0]], ...others })
    .filter(([, names]) => names.length > 0)
    .map(([name, names]) => `import { ${[...new Set(names)].sort(byName).join(', ')} } from '@divconq/${name}';\n`);
  return `${lines.join('')}${pluginImports(algorithm ? [ring, algorithm] : [ring])}\nconst ring = ${expression};`;
}

const byName = (a: string, b: string): number => a.localeCompare(b, 'en');
