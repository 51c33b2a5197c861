// Finds a Chromium for the browser tests, or installs one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumPath } from './browsers.ts';

const succeeds = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

const ready =
  existsSync(chromiumPath() ?? chromium.executablePath()) ||
  (!process.env.CHROMIUM_PATH &&
    (succeeds('npx playwright install chromium') ||
      // Where downloads are blocked, the system's package mirror often is not.
      (process.getuid?.() === 0 && succeeds('apt-get update -qq && apt-get install -y -qq chromium'))));

if (!ready) {
  console.error('No Chromium was found. Install one, or set CHROMIUM_PATH to where it is.');
  process.exit(1);
}
