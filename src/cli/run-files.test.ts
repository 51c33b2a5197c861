import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, it } from 'vitest';
import { finish } from '../engine/core/task.ts';
import { measure } from '../engine/measures/table.ts';
import { small } from '../formats/write/testing/results.ts';
import { installed } from './testing/built.ts';

const folder = installed();

it('writes exact names and fewer strengths on request, and says so', () => {
  const work = folder('les-miserables');
  work.write('network.net', work.text('network.net').replace('"Myriel"', '"@a"'));
  const run = 'moduland run network.net --preset classic --levels 1 --no-chance';
  expect(work.sh(`${run} --out all`).stderr).toMatch(/"@a".*apostrophe/);
  const { stderr } = work.sh(`${run} --out few --exact-names --min-share 0.6`);
  expect(stderr).toContain('leaves out strengths under 0.6');
  expect(stderr).not.toContain('apostrophe');
  const [all, few] = ['all', 'few'].map((out) => work.text(`${out}/membership.csv`).trim().split('\n'));
  // A header, and each node's strongest.
  expect([all.length > 100, few.length]).toEqual([true, 1 + 77]);
  expect(all.map((line) => line.replace("'@", '@'))).toEqual(expect.arrayContaining(few));
  expect(work.json('few/summary.json')).toMatchObject({ minShare: 0.6, exactNames: true });
});

it('ships a thread that gives the same measures', async () => {
  const { dataset, heights, strengths } = small();
  const input = { network: dataset.network, heights, strengths };
  const worker = new Worker(folder().packageAt('dist/node/measures-worker.js'), {
    workerData: { ids: ['overlap', 'bridgeness'], strengths },
    execArgv: [],
  });
  expect(await once(worker, 'message')).toEqual([
    { overlap: finish(measure('overlap', input)), bridgeness: finish(measure('bridgeness', input)) },
  ]);
});
