import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  worker: { format: 'es' },
  // Nothing is inlined as a data: address, which a strict content security policy would block.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
});
