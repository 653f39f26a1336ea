import { defineConfig } from 'vite';
import { sandboxSource } from './sandbox-plugin.js';

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  // Workers' imports are found too late otherwise, and the dev server reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/pages/*/{index.tsx,jobs.ts}'] },
  plugins: [sandboxSource()],
  worker: { format: 'es' },
  // Nothing is inlined as a data: address, which a strict content security policy would block.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
});
