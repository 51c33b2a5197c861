import { PRESETS } from '../../src/engine/recipe.ts';
import type { Lab } from '../lab.ts';
import type { Step } from '../probe.ts';
import { cost, seconds, table, whole } from '../table.ts';

const STAGES: [step: Step, name: string][] = [
  ['heights', 'Emphasis and landscape'],
  ['hills', 'Hills'],
  ['modules', 'Refinement'],
  ['correlations', 'Correlations'],
  ['merged', 'Threshold and merging'],
  ['levels', 'Levels'],
];

export async function stages(lab: Lab): Promise<string[]> {
  const job = { recipe: PRESETS.auto, steps: STAGES.map(([step]) => step) };
  const [sample] = lab.measure(await lab.load('dblp'), job);
  const rows = sample.steps.map((step, i) => [
    STAGES[i][1],
    seconds(step.seconds),
    `${whole(step.longestMs)} ms`,
  ]);
  return [table(['Stage', 'Time', 'Longest wait for a cancel'], [...rows, ['All', cost(sample), '']])];
}
