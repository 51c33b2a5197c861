import { equal } from '../../src/engine/core/numbers.ts';
import { PRESETS } from '../../src/engine/recipe.ts';
import type { Lab } from '../lab.ts';
import type { Job } from '../probe.ts';
import { megabytes, seconds, table, times, whole } from '../table.ts';

const LINKLAND = { recipe: PRESETS.classic, steps: ['heights'] } satisfies Job;

export async function linkland(lab: Lab): Promise<string[]> {
  const rows: string[][] = [];
  for (const name of ['facebook', 'astro-ph'] as const) {
    const [ours, plain] = lab.measure(await lab.load(name), LINKLAND, { plainLinkLand: true });
    if (!equal(ours.heightSum, plain.heightSum)) {
      throw new Error(
        `The heights of ${name} add up to ${ours.heightSum}, the baseline's to ${plain.heightSum}.`,
      );
    }
    const gain = times(plain.seconds / ours.seconds);
    rows.push([name, whole(ours.heightSum), seconds(ours.seconds), seconds(plain.seconds), gain]);
  }
  return [table(['Network', 'Sum of heights, in both', 'ModuLand', 'Plain LinkLand', 'Speed-up'], rows)];
}

export async function workers(lab: Lab): Promise<string[]> {
  const pools = {
    '2 threads': 2,
    '32 threads': 32,
    'chosen, given 32 cores': { cores: 32, megabytes: 128_000 },
  };
  const subject = await lab.load('astro-ph');
  const peaks = Object.values(pools).map((pool) =>
    megabytes(lab.once(subject, { ...LINKLAND, pool }).megabytes),
  );
  return [table(['Peak memory', ...Object.keys(pools)], [['LinkLand on astro-ph', ...peaks]])];
}
