import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, it } from 'vitest';
import { finish } from '../engine/core/task.ts';
import { measure } from '../engine/measures/table.ts';
import { small } from '../formats/write/testing/results.ts';
import { installed } from './testing/built.ts';

const folder = installed();

it('writes exact names and fewer strengths on request, and says so', () => {
  const work = folder();
  work.write('links.csv', 'source,target\n@a,b\nb,c\nc,@a\nc,d\nd,e\ne,f\nf,d\n');
  const run = 'moduland run links.csv --preset classic --levels 1 --no-chance';
  expect(work.sh(`${run} --out all`).stderr).toMatch(/"@a".*apostrophe/);
  const { stderr } = work.sh(`${run} --out few --exact-names --min-share 0.4`);
  expect(stderr).toContain('leaves out strengths under 0.4');
  expect(stderr).not.toContain('apostrophe');
  const [all, few] = ['all', 'few'].map((out) => work.text(`${out}/membership.csv`).trim().split('\n'));
  expect([all.length > 7, few.length]).toEqual([true, 7]);
  expect(all.map((line) => line.replace("'@", '@'))).toEqual(expect.arrayContaining(few));
  expect(work.json('few/summary.json')).toMatchObject({ minShare: 0.4, exactNames: true });
});

it('ships a thread that gives the same measures', async () => {
  const { dataset, heights, strengths } = small();
  const input = { network: dataset.network, heights, strengths };
  const worker = new Worker(folder().packageAt('dist/node/measures-worker.js'), {
    workerData: { ids: ['bridgeness'], input },
    execArgv: [],
  });
  expect(await once(worker, 'message')).toEqual([{ bridgeness: finish(measure('bridgeness', input)) }]);
});
