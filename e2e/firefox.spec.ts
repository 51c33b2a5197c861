// Playwright drives only its own build of Firefox, so an installed one is driven through puppeteer.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import { sample } from './app.ts';
import { firefoxPath, onPath } from './browsers.ts';

test('the main journey passes in Firefox, and its web page opens from disk', async ({ baseURL }, {
  outputDir,
}) => {
  if (!firefoxPath()) console.warn('Skipping Firefox: it is not on PATH, and FIREFOX_PATH is not set.');
  test.skip(!firefoxPath());
  // Headless Firefox has no WebGL on Linux, so it gets a virtual screen where there is one to be had.
  const screen = onPath(['Xvfb']) && spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x900x24']);
  const display = screen && `:${Number(await once(screen.stdout, 'data'))}`;
  mkdirSync(outputDir, { recursive: true });
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath(),
    headless: !screen,
    env: { ...process.env, HOME: outputDir, ...(display && { DISPLAY: display }) },
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': outputDir,
      'browser.download.alwaysOpenPanel': false,
      'webgl.force-enabled': true,
    },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    const text = (selector) =>
      page.evaluate((wanted) => document.querySelector(wanted)?.textContent, selector);
    const status = () => text('[role=status]');
    const press = (name) =>
      page.locator(`::-p-xpath(//*[self::button or self::label][normalize-space()="${name}"])`).click();

    await page.goto(baseURL);
    await (await page.waitForSelector('input[type=file]')).uploadFile(resolve(sample('les-miserables.net')));
    await expect.poll(status).toMatch(/^\d+ modules/);
    await press('Classic');
    await expect.poll(status).toBe('5 modules');
    await page.waitForSelector('.stage[aria-busy=false]');
    const colouredPixels = async (selector) => {
      const { data } = PNG.sync.read(Buffer.from(await (await page.waitForSelector(selector)).screenshot()));
      return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 120).length;
    };
    if (screen) await expect.poll(() => colouredPixels('.canvas')).toBeGreaterThan(3000);
    await page.type('[role=combobox]', 'Javert');
    await page.keyboard.press('Enter');
    await expect.poll(() => text('.details h2')).toBe('Javert');
    await page.focus('.threshold [type=range]');
    await page.keyboard.press('Home');
    await expect.poll(status).toBe('1 module');

    await press('Export');
    await press('Memberships');
    const saved = `${outputDir}/les-miserables-membership.csv`;
    await expect.poll(() => existsSync(saved) && readFileSync(saved, 'utf8')).toContain('Javert');
    await press('Web page');
    const webPage = `${outputDir}/les-miserables.html`;
    await expect.poll(() => existsSync(webPage) && readFileSync(webPage, 'utf8')).toContain('</html>');
    await page.reload();
    await expect.poll(status).toBe('1 module');
    await page.waitForSelector('.stage[aria-busy=false]');
    // Leaving while the drawing's script is on its way would count as an error.
    if (screen) await expect.poll(() => colouredPixels('.canvas')).toBeGreaterThan(3000);

    await page.goto(pathToFileURL(webPage).href);
    await expect.poll(status).toBe('1 module');
    await page.focus('[type=range]');
    await page.keyboard.press('End');
    await expect.poll(status).toBe('5 modules');
    await expect.poll(() => colouredPixels('.frame')).toBeGreaterThan(3000);
    await page.type('[role=combobox]', 'Javert');
    await page.keyboard.press('Enter');
    await expect.poll(() => text('.details h2')).toBe('Javert');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    if (screen) screen.kill();
  }
});
