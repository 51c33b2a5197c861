import { defineConfig } from '@playwright/test';
import { chromiumPath } from './e2e/browsers.ts';

const port = Number(process.env.MODULAND_TEST_PORT ?? 4817);

export default defineConfig({
  testDir: 'e2e',
  // Headless browsers draw in software, so tests are slow and do not gain from running side by side.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    launchOptions: { executablePath: chromiumPath(), args: ['--enable-unsafe-swiftshader'] },
  },
  webServer: {
    command: `node dist/node/cli.js --port ${port}`,
    port,
    reuseExistingServer: Boolean(process.env.MODULAND_TEST_PORT),
  },
});
