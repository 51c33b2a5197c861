import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { viewer } from './vite.viewer.config.ts';

// The command, the library and their workers. Dependencies are bundled, so the package installs none.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      input: {
        cli: 'src/cli/main.ts',
        index: 'src/index.ts',
        'landscape-worker': 'src/workers/landscape-worker.ts',
        'measures-worker': 'src/workers/measures-worker.ts',
      },
      // One flat folder, so that any chunk finds the worker beside itself.
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
        // Constants stay constants, which the compiler can fold into hot loops.
        topLevelVar: false,
      },
    },
  },
  plugins: [
    viewer(),
    { name: 'executable-bin', writeBundle: ({ dir = '' }) => chmod(join(dir, 'cli.js'), 0o755) },
  ],
});
