import { fileURLToPath } from 'node:url';
import { build, type Plugin, type Rollup } from 'vite';

const ID = 'virtual:sandbox-source';

/**
 * Offers the sandbox's worker, with the library and every job, as one string. Code in the sandbox has no origin and no
 * network, so it could not fetch its own chunks.
 */
export function sandboxSource(): Plugin {
  return {
    name: 'sandbox-source',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const entry = fileURLToPath(new URL('src/sandbox/worker.ts', import.meta.url));
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'error',
        publicDir: false,
        define: { 'import.meta.url': '"about:blank"' },
        build: { write: false, lib: { entry, formats: ['iife'], name: 'sandbox' } },
      })) as Rollup.RollupOutput[];
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  };
}
