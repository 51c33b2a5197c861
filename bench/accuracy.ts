// How well Auto recovers known groups, as Markdown. docs/auto.md gives the method.

import type { Network } from '../src/engine/core/network.ts';
import { sum } from '../src/engine/core/numbers.ts';
import type { SparseRows } from '../src/engine/core/sparse.ts';
import { chance } from '../src/engine/evaluate/chance.ts';
import { overlappingNmi } from '../src/engine/evaluate/nmi.ts';
import { members } from '../src/engine/measures/members.ts';
import { Pipeline } from '../src/engine/pipeline.ts';
import { PRESETS } from '../src/engine/recipe.ts';
import { range } from '../src/engine/testing/matrices.ts';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { type Case, plantedCase, publishedCases, randomCases } from './accuracy-cases.ts';
import { goal, table } from './table.ts';

const TUNING_SEEDS = range(100).map((i) => 1 + i);
/** Never choose a constant by these. */
const HELD_OUT_SEEDS = range(200).map((i) => 1001 + i);

const mean = (values: number[]): number => sum(values) / values.length;
const score = (value: number): string => value.toFixed(3);

function auto(network: Network, refine = true): Promise<SparseRows> {
  return new Pipeline(network).merged({ ...PRESETS.auto, refine });
}

async function measure({ network, groups }: Case) {
  const since = performance.now();
  const strengths = await auto(network);
  const modules = members(strengths, PRESETS.auto.cutoff);
  const seconds = (performance.now() - since) / 1000;
  const unrefined = overlappingNmi(members(await auto(network, false), PRESETS.auto.cutoff), groups);
  return { strengths, count: modules.length, nmi: overlappingNmi(modules, groups), unrefined, seconds };
}

async function published(): Promise<string[]> {
  const folder = sharedPath('truth');
  if (!folder) return ['Skipped: ../shared/data/truth is not there.'];
  const cases = await publishedCases(folder);
  const rows: string[][] = [];
  const goals: string[] = [];
  const times: number[] = [];
  for (const [kind, least] of [
    ['LFR', 0.88],
    ['real', 0.51],
  ] as const) {
    const scores: number[][] = [];
    for (const one of cases.filter(({ name }) => name.startsWith('lfr') === (kind === 'LFR'))) {
      const { nmi, unrefined, count, seconds } = await measure(one);
      const own = [nmi, unrefined, ...one.peers.slice(0, 3)];
      scores.push(own);
      times.push(seconds);
      rows.push([one.name, `${one.groups.length}`, `${count}`, ...own.map(score)]);
    }
    const means = scores[0].map((_, column) => mean(scores.map((row) => row[column])));
    rows.push([`**mean, ${kind}**`, '', '', ...means.map((value) => `**${score(value)}**`)]);
    goals.push(goal(`a mean of at least ${least} on the ${kind} networks`, means[0] >= least));
  }
  const oslom = mean(cases.map(({ peers }) => peers[3]));
  return [
    table(['network', 'groups', 'modules', 'Auto', 'unrefined', 'Louvain', 'Infomap', 'OSLOM2'], rows),
    `Mean time a network: Auto ${mean(times).toFixed(2)} s; OSLOM2, as recorded, ${oslom.toFixed(0)} s.`,
    ...goals,
    goal('under 1 s a network', mean(times) < 1),
  ];
}

async function measurePlanted(seeds: number[]) {
  const results = [];
  for (const seed of seeds) {
    const one = plantedCase(seed);
    const { strengths, nmi, unrefined } = await measure(one);
    const { weak } = await chance(one.network, strengths, auto);
    results.push({ ...one.options, nmi, unrefined, weak });
  }
  return results;
}

async function planted(): Promise<string[]> {
  const held = await measurePlanted(HELD_OUT_SEEDS);
  const sets: [string, typeof held][] = [
    ['used in tuning', await measurePlanted(TUNING_SEEDS)],
    ['**held out**', held],
    ['degree 10', held.filter(({ degree }) => degree === 10)],
    ['degree 15', held.filter(({ degree }) => degree === 15)],
    ['degree 20 or 25', held.filter(({ degree }) => degree >= 20)],
    ['mixing up to 0.3', held.filter(({ mixing }) => mixing <= 0.3)],
    ['mixing 0.4 or 0.5', held.filter(({ mixing }) => mixing > 0.3)],
    ['no overlap', held.filter(({ overlap }) => overlap === 0)],
    ...[2, 3, 4].map((count): [string, typeof held] => [
      `overlapping nodes in ${count} groups`,
      held.filter(({ overlap, memberships }) => overlap > 0 && memberships === count),
    ]),
    ['weighted', held.filter(({ weighted }) => weighted)],
  ];
  const rows = sets.map(([name, results]) => {
    const scores = results.map(({ nmi }) => nmi).sort((a, b) => a - b);
    const figures = [mean(scores), scores[scores.length >> 1], mean(results.map((one) => one.unrefined))];
    return [name, `${results.length}`, ...figures.map(score)];
  });
  const warned = held.filter(({ weak }) => weak).map(({ nmi }) => nmi);
  return [
    table(['planted networks', 'count', 'Auto', 'median', 'unrefined'], rows),
    `Held-out networks with the warning: ${warned.length}, whose best score is ${score(Math.max(0, ...warned))}.`,
  ];
}

async function random(): Promise<string[]> {
  const networks = randomCases();
  let warned = 0;
  for (const network of networks) if ((await chance(network, await auto(network), auto)).weak) warned++;
  return [`Random networks with the warning: ${warned} of ${networks.length}.`];
}

for (const [title, section] of [
  ['Published networks', published],
  ['Planted networks', planted],
  ['Random networks', random],
] as const) {
  console.log(`### ${title}\n\n${(await section()).join('\n\n')}\n`);
}
