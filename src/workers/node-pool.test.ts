import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { seededRandom } from '../engine/core/random.ts';
import { groupedPairs, heightsOf, specOf, weighted } from '../engine/landscape/testing/cases.ts';
import { WorkerDied } from './bridge.ts';
import { nodePlatform } from './node-pool.ts';
import { createPool } from './pool.ts';

const random = seededRandom(13);
const network = weighted(random, 200, groupedPairs(random, 200, 0.7, 0.02), 'fractional');

it('shares a landscape with a real worker, which ends with the run', async () => {
  let answers = 0;
  let exit: Promise<unknown>;
  const platform = {
    spawn(onDeath) {
      exit = once(process, 'worker').then(([worker]) => once(worker, 'exit'));
      const worker = nodePlatform.spawn(onDeath);
      worker.endpoint.addEventListener('message', () => answers++);
      return worker;
    },
    // Holds this thread back until the worker has loaded and done a chunk.
    async turn() {
      while (answers < 2) await setTimeout(5);
      await nodePlatform.turn();
    },
  };
  const heights = await createPool(platform, 2, 0).run(network, specOf('linkland'), {});
  expect(heights).toEqual(heightsOf(network, 'linkland'));
  expect(answers).toBeGreaterThan(2);
  await exit;
});

it('reports a real worker that is ended from outside', async () => {
  const ended = once(process, 'worker').then(([worker]) => worker.terminate());
  const run = createPool(nodePlatform, 2, 0).run(network, specOf('linkland'), { pause: () => ended });
  await expect(run).rejects.toThrow(WorkerDied);
});
