// The production build in Chromium, from the drop of a file to its exported table.
import { readFileSync } from 'node:fs';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { inBrowser, stopwatch, tabMegabytes } from './in-browser.ts';
import { megabytes, seconds, table, whole } from './table.ts';

const CASES = [
  { name: 'word-association, Classic', file: 'word-association.net', preset: 'Classic' },
  { name: 'word-association, Auto', file: 'word-association.net', preset: 'Auto' },
  { name: 'dblp, Auto', file: 'dblp.txt.gz', preset: 'Auto' },
];

async function journey(path: string, preset: string) {
  return inBrowser(async (app, page, browser) => {
    await app.radio(preset).check();
    // Loading the page is no part of the analysis.
    await page.waitForLoadState('networkidle');
    await page.evaluate('window.longest = 0');
    const elapsed = stopwatch();
    await page.setInputFiles('input[type=file]', path);
    const reach = (selector: string): Promise<number> => page.waitForSelector(selector).then(elapsed);
    const counted = await reach('[role=status]:has-text("modules")');
    const [drawn, finished] = await Promise.all([
      reach('.stage[aria-busy=false]'),
      reach('.status[data-phase=done]'),
    ]);
    const longest = Number(await page.evaluate('window.longest'));
    const exploring = stopwatch();
    await app.tab('Nodes').click();
    await page.getByLabel('Search by name').fill(await app.rows.first().innerText());
    await page.keyboard.press('Enter');
    await app.details.getByText('Bridgeness').waitFor();
    await app.button(/^Level 1/).click();
    await page.waitForSelector('[role=status]:has-text("level 1")');
    await app.export('Nodes');
    return {
      times: [counted, drawn, finished, exploring()],
      longest,
      peak: await tabMegabytes(browser, 'VmHWM'),
    };
  });
}

async function repeated(path: string): Promise<string> {
  const held = await inBrowser(async (app, page, browser) => {
    await app.radio('Classic').check();
    const sizes: number[] = [];
    for (let i = 0; i < 10; i++) {
      await page.setInputFiles('input[type=file]', {
        name: `${i}.net`,
        mimeType: 'text/plain',
        buffer: readFileSync(path),
      });
      await page.waitForSelector(`h1:text-is("${i}.net")`);
      await page.waitForSelector('.status[data-phase=done]');
      await page.waitForSelector('.stage[aria-busy=false]');
      await page.requestGC();
      sizes.push(await tabMegabytes(browser, 'VmRSS'));
    }
    return sizes;
  });
  return `Opening word-association ten times with Classic, the tab holds ${megabytes(held[1])} after the second and ${megabytes(held[9])} after the tenth.`;
}

const folder = sharedPath('networks');
if (folder) {
  const results = [];
  for (const { name, file, preset } of CASES)
    results.push({ name, ...(await journey(`${folder}/${file}`, preset)) });
  const rows = results.map(({ name, times, longest, peak }) => [
    name,
    ...times.map(seconds),
    longest > 0 ? `${whole(longest)} ms` : 'under 50 ms',
    megabytes(peak),
  ]);
  const head = [
    'From the drop',
    'Modules listed',
    'Layout settled',
    'Levels and checks done',
    'Table, search, level 1, CSV',
    'Longest task',
    'Peak of the tab',
  ];
  console.log([table(head, rows), await repeated(`${folder}/word-association.net`)].join('\n\n'));
}
