import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      rollupOptions: {
        input: {
          launcher: 'main/app/cli/launcher.ts',
          cli: 'main/app/cli/index.ts',
          desktop: 'main/app/desktop/index.ts',
          worker: 'main/tools/workers/worker.ts',
        },
        // Beside the entries, so that every chunk finds the renderer at the same relative path.
        output: { chunkFileNames: 'chunk-[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload cannot be an ES module.
      rollupOptions: { input: 'preload/index.ts', output: { format: 'cjs', entryFileNames: 'index.cjs' } },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [svelte({ configFile: false })],
    build: { minify: true, chunkSizeWarningLimit: 1500, rollupOptions: { input: 'renderer/index.html' } },
  },
});
