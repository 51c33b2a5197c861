import { defineConfig } from 'vitest/config';
import { viewer } from './vite.viewer.config.ts';

export default defineConfig({
  plugins: [viewer()],
  test: { include: ['src/**/*.test.ts'], maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 180_000 },
});
