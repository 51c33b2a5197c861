import { expose } from 'comlink';
import { describe, expect, it } from 'vitest';
import { Cancelled } from '../engine/core/control.ts';
import { networkFromPairs } from '../engine/core/network.ts';
import { seededRandom } from '../engine/core/random.ts';
import { groupedPairs, heightsOf, specOf, weighted } from '../engine/landscape/testing/cases.ts';
import { WorkerDied } from './bridge.ts';
import { createLandscapeApi } from './landscape-api.ts';
import { createPool } from './pool.ts';

/** Workers that live in this thread behind real ports. `before` runs ahead of each call, and may stall it. */
function fakePlatform(before = (_call: string, _die: (cause: string) => void): unknown => undefined) {
  const seen = { spawned: 0, alive: 0, chunks: 0 };
  const platform = {
    spawn(onDeath) {
      const { port1, port2 } = new MessageChannel();
      const calls = Object.entries(createLandscapeApi()).map(([name, call]) => [
        name,
        async (...args) => {
          await before(name, onDeath);
          if (name === 'add') seen.chunks++;
          return call(...args);
        },
      ]);
      expose(Object.fromEntries(calls), port2);
      seen.spawned++;
      seen.alive++;
      const terminate = () => {
        seen.alive--;
        port1.close();
      };
      return { endpoint: port1, terminate };
    },
    turn: () => new Promise((resolve) => setTimeout(resolve, 5)),
  };
  return { platform, seen };
}

const never = new Promise(() => {});
const random = seededRandom(12);
const pairs = groupedPairs(random, 200, 0.7, 0.02);
const network = weighted(random, 200, pairs, 'continuous');
const spec = specOf('perturland');

describe('heights are the same to the last bit for any number of threads', () => {
  it.each([
    ['linkland', 'none'],
    ['linkland', 'fractional'],
    ['linkland', 'far apart'],
    ['nodeland', 'fractional'],
    ['perturland', 'none'],
    ['perturland', 'continuous'],
    ['edgeweight', 'continuous'],
  ])('%s (weights: %s)', async (method, weighting) => {
    const network = weighted(random, 200, pairs, weighting);
    const alone = heightsOf(network, method);
    for (const size of [1, 2, 4]) {
      const { platform, seen } = fakePlatform();
      expect(await createPool(platform, size, 0).run(network, specOf(method), {})).toEqual(alone);
      expect(seen).toMatchObject({ spawned: size - 1, alive: 0 });
      expect(seen.chunks > 0).toBe(size > 1);
    }
  });
});

it('runs a range, with rising progress', async () => {
  const range = { first: 10, end: 150 };
  const fractions = [];
  // A quick worker could finish the job between two reports, so it waits for the third.
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const onProgress = (done) => fractions.push(done) === 3 && release();
  const heights = await createPool(fakePlatform(() => held).platform, 2, 0).run(
    network,
    spec,
    { onProgress },
    range,
  );
  expect(heights).toEqual(heightsOf(network, 'perturland', range));
  expect(new Set(fractions).size).toBeGreaterThan(2);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

it('starts no worker for a small job', async () => {
  const { platform, seen } = fakePlatform();
  const pool = createPool(platform, 4);
  expect([...(await pool.run(networkFromPairs(2, [[0, 1]]), specOf('nodeland'), {}))]).toEqual([2]);
  expect(await pool.run(networkFromPairs(2, []), specOf('linkland'), {})).toHaveLength(0);
  expect(seen.spawned).toBe(0);
});

it('finishes without a worker that is still loading', async () => {
  const { platform, seen } = fakePlatform(() => never);
  expect(await createPool(platform, 2, 0).run(network, spec, {})).toEqual(heightsOf(network, 'perturland'));
  expect(seen).toEqual({ spawned: 1, alive: 0, chunks: 0 });
});

it.each(['add', 'collect'])('cancels without waiting for a worker busy with %s', async (stalled) => {
  const signal = { aborted: false };
  const { platform, seen } = fakePlatform((call) => {
    if (call !== stalled) return;
    signal.aborted = true;
    return never;
  });
  await expect(createPool(platform, 3, 0).run(network, spec, { signal })).rejects.toThrow(Cancelled);
  expect(seen).toMatchObject({ spawned: 2, alive: 0 });
});

it('cancels a run when it is closed', async () => {
  const { platform, seen } = fakePlatform(() => pool.close());
  const pool = createPool(platform, 2, 0);
  await expect(pool.run(network, spec, {})).rejects.toThrow(Cancelled);
  expect(seen).toMatchObject({ spawned: 1, alive: 0 });
});

it.each(['begin', 'add', 'collect'])(
  'reports a worker that dies in %s, and then runs again',
  async (fatal) => {
    let healthy = false;
    const { platform, seen } = fakePlatform((call, die) => {
      if (healthy || call !== fatal) return;
      die('out of memory');
      return never;
    });
    const pool = createPool(platform, 3, 0);
    const error = await pool.run(network, spec, {}).catch((reason) => reason);
    expect(error).toBeInstanceOf(WorkerDied);
    expect(error.message).toContain('out of memory');
    expect(seen.alive).toBe(0);
    healthy = true;
    expect(await pool.run(network, spec, {})).toEqual(heightsOf(network, 'perturland'));
  },
);

it('passes on an error thrown in a worker', async () => {
  const { platform, seen } = fakePlatform(() => Promise.reject(new RangeError('No room for the array.')));
  await expect(createPool(platform, 2, 0).run(network, spec, {})).rejects.toThrow('No room for the array.');
  expect(seen.alive).toBe(0);
});

it('refuses a size that is not a count', () => {
  expect(() => createPool(fakePlatform().platform, 1.5)).toThrow(/whole number/);
});

it('starts no worker on a machine whose memory cannot hold one', async () => {
  const { platform, seen } = fakePlatform();
  const pool = createPool(platform, { cores: 8, megabytes: 10 }, 0);
  expect(await pool.run(network, spec, {})).toEqual(heightsOf(network, 'perturland'));
  expect(seen.spawned).toBe(0);
});
