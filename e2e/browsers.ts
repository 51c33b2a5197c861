import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function onPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Undefined leaves the choice to Playwright, which then uses its own download. */
export function chromiumPath(): string | undefined {
  return process.env.CHROMIUM_PATH || onPath(['chromium', 'chromium-browser', 'google-chrome']);
}

export function firefoxPath(): string | undefined {
  return process.env.FIREFOX_PATH || onPath(['firefox-esr', 'firefox']);
}
