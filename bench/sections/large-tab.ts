import { RELEASE } from '../../src/engine/release.ts';
import { inBrowser, stopwatch, tabMegabytes } from '../in-browser.ts';
import type { Lab } from '../lab.ts';
import { megabytes, seconds, table, times } from '../table.ts';
import { groupedFile } from './command.ts';

function open(path: string, root?: string): Promise<{ moments: number[]; peak: number }> {
  return inBrowser(async (app, page, browser) => {
    // Some releases ask before a long analysis.
    const consent = app.button('Run anyway');
    await page.addLocatorHandler(consent, () => consent.click());
    const elapsed = stopwatch();
    await page.setInputFiles('input[type=file]', path);
    const moments: number[] = [];
    for (const selector of ['canvas', '[role=status]:has-text("modules")', '.status[data-phase=done]']) {
      await page.locator(selector).first().waitFor();
      moments.push(elapsed());
    }
    await page.waitForSelector('.stage[aria-busy=false]');
    return { moments: [...moments, elapsed()], peak: await tabMegabytes(browser, 'VmHWM') };
  }, root);
}

export async function largeTab(lab: Lab): Promise<string[]> {
  const path = groupedFile(lab, 1_400_000);
  const runs = [{ version: RELEASE, ...(await open(path)) }];
  if (lab.beside) runs.push({ version: lab.beside.version, ...(await open(path, lab.beside.app)) });
  const rows = runs.map(({ version, moments, peak }) => [
    version,
    ...moments.map(seconds),
    megabytes(peak),
    times(runs[0].moments[3] / moments[3]),
  ]);
  const head = [
    'First picture',
    'Modules listed',
    'Levels and checks done',
    'Map settled',
    'Peak of the tab',
  ];
  return [table(['Release', ...head, `${RELEASE} ÷ it`], rows)];
}
