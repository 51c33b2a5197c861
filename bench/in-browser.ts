// A built app in headless Chromium.
import { existsSync, readFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { App } from '../e2e/app.ts';
import { chromiumPath } from '../e2e/browsers.ts';
import { serve } from '../src/cli/server.ts';

/** Runs in the page. The network's drawing is set up and drawn in animation frames, so those are left out. */
const WATCH_TASKS = `
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { invoker, duration } of list.getEntries().flatMap((frame) => frame.scripts)) {
      if (invoker !== 'FrameRequestCallback') window.longest = Math.max(window.longest, duration);
    }
  }).observe({ type: 'long-animation-frame' });`;

/** What the tab's process, with its workers, holds now or has held at most. Only Linux tells. */
export async function tabMegabytes(browser: Browser, field: 'VmRSS' | 'VmHWM'): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  const sizes = files.map((file) =>
    existsSync(file) ? readFileSync(file, 'utf8').match(`${field}:\\s*(\\d+)`)?.[1] : undefined,
  );
  return (Math.max(...sizes.map(Number)) * 1024) / 1e6;
}

export async function inBrowser<T>(
  use: (app: App, page: Page, browser: Browser) => Promise<T>,
  root = 'dist/app',
): Promise<T> {
  const server = await serve(root, 0);
  const browser = await chromium.launch({
    executablePath: chromiumPath(),
    args: ['--enable-unsafe-swiftshader'],
  });
  try {
    const page = await browser.newPage({ serviceWorkers: 'block', reducedMotion: 'reduce' });
    page.setDefaultTimeout(900_000);
    await page.addInitScript(WATCH_TASKS);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await use(new App(page), page, browser);
  } finally {
    await browser.close();
    server.close();
  }
}

export function stopwatch(): () => number {
  const since = performance.now();
  return () => (performance.now() - since) / 1000;
}
