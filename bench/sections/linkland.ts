import { equal } from '../../src/engine/core/numbers.ts';
import { PRESETS } from '../../src/engine/recipe.ts';
import { dataFile, type Lab, networkFile, runNode } from '../lab.ts';
import type { Sample } from '../probe.ts';
import { goal, seconds, table, times, whole } from '../table.ts';

export async function linkland(lab: Lab): Promise<string[]> {
  const baseline = dataFile('../tools/linkland-baseline.mjs');
  const rows: string[][] = [];
  let least = Infinity;
  for (const name of ['facebook', 'astro-ph'] as const) {
    const subject = await lab.load(name);
    const [ours, plain] = lab.compare<Pick<Sample, 'seconds' | 'heightSum'>>(
      () => lab.once(subject, { recipe: PRESETS.classic, steps: ['heights'] }),
      () => JSON.parse(runNode(baseline, networkFile(name))),
    );
    if (!equal(ours.heightSum, plain.heightSum)) {
      throw new Error(
        `The heights of ${name} add up to ${ours.heightSum}, the baseline's to ${plain.heightSum}.`,
      );
    }
    const gain = plain.seconds / ours.seconds;
    least = Math.min(least, gain);
    rows.push([name, whole(ours.heightSum), seconds(ours.seconds), seconds(plain.seconds), times(gain)]);
  }
  return [
    table(['Network', 'Sum of heights, in both', 'ModuLand', 'Plain LinkLand', 'Speed-up'], rows),
    goal('at least 4× on each', least >= 4),
  ];
}
