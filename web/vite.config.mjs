import { join } from 'node:path';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses work under any --base-path.
  base: './',
  logLevel: 'warn',
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1200,
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: {
      input: { index: join(import.meta.dirname, 'index.html'), explorer: join(import.meta.dirname, 'src/explorer.ts') },
      // The server writes the explorer's page, so its script needs a name that does not change.
      output: { entryFileNames: ({ name }) => (name === 'explorer' ? 'explorer/start.js' : 'assets/[name]-[hash].js') },
      // React Query marks its modules for server rendering, which this page does not use.
      checks: { moduleLevelDirective: false },
    },
  },
  // `npx vite web` works against a server on the usual port.
  server: {
    proxy: { '/graphql': { target: 'http://127.0.0.1:4000', ws: true }, '/explorer': 'http://127.0.0.1:4000' },
  },
});
