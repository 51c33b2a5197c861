import { expect, test } from 'vitest';
import { Cancelled } from './control.ts';
import { StepCache } from './step-cache.ts';

/** Asks for results of 80 bytes each, and returns those that had to be computed. */
async function computed(spareBytes: number, requests: string): Promise<string> {
  const cache = new StepCache(spareBytes);
  let log = '';
  for (const settings of requests) {
    await cache.get('step', settings, {}, async () => {
      log += settings;
      return { values: new Float64Array(10) };
    });
  }
  return log;
}

test('the three most recently used results of a step are kept', async () => {
  expect(await computed(1000, 'abcabcadab')).toBe('abcdb');
});

test('older results are kept only while they fit, and the latest always', async () => {
  expect(await computed(100, 'abacab')).toBe('abcb');
  expect(await computed(0, 'aabba')).toBe('aba');
});

test('a failure is not cached', async () => {
  const cache = new StepCache(0);
  await expect(cache.get('step', 1, {}, () => Promise.reject(new Cancelled()))).rejects.toThrow(Cancelled);
  expect(await cache.get('step', 1, {}, async () => 7)).toBe(7);
});

test('a request that joins a job in the moment of its cancelling starts it again', async () => {
  const cache = new StepCache(0);
  const signal = { aborted: false };
  let late: Promise<number> | undefined;
  const first = cache.get('step', 1, { signal }, async (shared) => {
    signal.aborted = true;
    expect(shared.signal?.aborted).toBe(true);
    late = cache.get('step', 1, {}, async () => 7);
    throw new Cancelled();
  });
  await expect(first).rejects.toThrow(Cancelled);
  expect(await late).toBe(7);
});
