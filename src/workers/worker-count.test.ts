import { expect, it } from 'vitest';
import { workersWorthStarting } from './worker-count.ts';

const server = { cores: 32, megabytes: 128_000 };
const medium = { linkCount: 200_000 };

it('starts a few workers for seconds of work, and one a core for minutes', () => {
  expect(workersWorthStarting(server, medium, 300)).toBe(0);
  expect(workersWorthStarting(server, medium, 4000)).toBe(4);
  expect(workersWorthStarting(server, medium, 600_000)).toBe(31);
});

it('starts no more than the memory holds, however long the work', () => {
  const hours = 1e7;
  expect(workersWorthStarting({ cores: 32, megabytes: 2000 }, medium, hours)).toBe(16);
  expect(workersWorthStarting({ cores: 32, megabytes: 2000 }, { linkCount: 1e7 }, hours)).toBe(0);
  expect(workersWorthStarting({ cores: 1, megabytes: 2000 }, medium, hours)).toBe(0);
});
