import type { Entry } from '../work/registry.js';

const variableOf = (plugin: string): string => `${plugin.replace(/^divconq-/, '').replace(/^\d|\W/g, '_')}Plugin`;

/** For a page's program: a line that imports each plugin that these entries come from. */
export function pluginImports(entries: readonly Entry[]): string {
  const plugins = new Set(entries.flatMap(({ plugin }) => plugin ?? []));
  const lineOf = (plugin: string): string =>
    `import ${variableOf(plugin)} from ${/^divconq-[\w-]+$/.test(plugin) ? `'${plugin}';` : "'./plugin.js'; // the code in the lab"}\n`;
  return [...plugins].map(lineOf).join('');
}

/** An expression for a plugin's ring or algorithm, or `undefined` for one of the library's own. */
export function pluginPart({ name, plugin, operation }: Entry, kind: 'rings' | 'algorithms'): string | undefined {
  if (!plugin) return undefined;
  const isNamed = `name === ${JSON.stringify(name.replace(` (${plugin})`, ''))}`;
  // A plugin may use one name in several operations.
  const test = operation
    ? `({ name, operation }) => ${isNamed} && operation.name === ${JSON.stringify(operation)}`
    : `({ name }) => ${isNamed}`;
  return `${variableOf(plugin)}.${kind}.find(${test})`;
}

/** For a program that takes one algorithm from a menu: its import, if it needs one, and the value of the option. */
export function algorithmSource(name: string, menu: readonly Entry[] = []): { imports: string; expression: string } {
  const entry = menu.find((listed) => listed.name === name) ?? { name };
  return { imports: pluginImports([entry]), expression: pluginPart(entry, 'algorithms') ?? JSON.stringify(name) };
}
