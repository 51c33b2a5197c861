// How well Auto recovers known groups, as Markdown. docs/auto.md gives the method.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { sum } from '../src/engine/core/numbers.ts';
import { chance } from '../src/engine/evaluate/chance.ts';
import { matchingRatio } from '../src/engine/evaluate/matching-ratio.ts';
import { overlappingNmi } from '../src/engine/evaluate/nmi.ts';
import { members } from '../src/engine/measures/members.ts';
import { PRESETS } from '../src/engine/recipe.ts';
import { completeBlocks, modulesOf, strengthsOf } from '../src/engine/testing/auto.ts';
import { range } from '../src/engine/testing/matrices.ts';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { type Case, plantedCase, publishedCases, type Row, randomCases } from './accuracy-cases.ts';
import { levelRows } from './accuracy-levels.ts';
import { overlapRows } from './accuracy-overlap.ts';
import { table } from './table.ts';

const TUNING_SEEDS = range(30).map((i) => 1 + i);
/** Never choose a constant by these. */
const HELD_OUT_SEEDS = range(200).map((i) => 1001 + i);
const HELD_OUT = ['eurosis', 'facebook-348', 'high-school-friends', 'yeast-krogan-core'];

type Peers = Record<string, number>;
type Scored = Case & { peers: Peers; count: number; score: number };

const mean = (values: number[]): number => sum(values) / values.length;
const figure = (value: number): string => value.toFixed(3);
const meanScore = (cases: { score: number }[]): string => figure(mean(cases.map(({ score }) => score)));
const isHeldOut = ({ name }: Case): boolean => HELD_OUT.includes(name);

async function scored(
  cases: (Case & { peers: Peers })[],
  recipe = PRESETS.auto,
  by = overlappingNmi,
): Promise<Scored[]> {
  const results: Scored[] = [];
  for (const one of cases) {
    const modules = await modulesOf(one.network, recipe);
    results.push({ ...one, count: modules.length, score: by(modules, one.groups) });
  }
  return results;
}

function peerTable(cases: Scored[], preset: string, programs: Record<string, string>): string {
  const scoresOf = ({ score, peers }: Scored): number[] => [
    score,
    ...Object.keys(programs).map((key) => peers[key]),
  ];
  const rows = cases.map((one) => [
    isHeldOut(one) ? `${one.name} (held out)` : one.name,
    `${one.groups.length}`,
    `${one.count}`,
    ...scoresOf(one).map(figure),
  ]);
  const means = scoresOf(cases[0]).map(
    (_, column) => `**${figure(mean(cases.map((one) => scoresOf(one)[column])))}**`,
  );
  return table(
    ['network', 'groups', 'modules', preset, ...Object.values(programs)],
    [...rows, ['**mean**', '', '', ...means]],
  );
}

function inParts(on: string, cases: Scored[], wanted: string): Row[] {
  const [held, tuned] = [cases.filter(isHeldOut), cases.filter((one) => !isHeldOut(one))];
  return [
    [on, meanScore(cases), wanted],
    [`the same for the ${tuned.length} used in tuning`, meanScore(tuned), ''],
    [`the same for the ${held.length} held out`, meanScore(held), ''],
  ];
}

async function completeRow(): Promise<Row> {
  const counts: number[] = [];
  for (const [seed, nodes] of [200, 200, 200, 300, 400, 500, 700, 1000, 1500].entries()) {
    counts.push((await modulesOf(completeBlocks(nodes, 10, seed).network)).length);
  }
  return ['modules of complete networks of 200 to 1,500 nodes in ten blocks', counts.join(', '), 'always 10'];
}

async function published(): Promise<string[]> {
  const data = sharedPath('.');
  const head = ['on', 'found', 'wanted'];
  if (!data)
    return [table(head, [await completeRow()]), 'The rest is skipped: the data folder is not there.'];
  const real = await scored(await publishedCases(`${data}/real`));
  const complexes = real.filter(({ peers }) => 'clusterone_mmr' in peers);
  const cores = await scored(complexes, PRESETS.cores, matchingRatio);
  const truth = await scored(await publishedCases(`${data}/truth`));
  const lfr = truth.filter(({ name }) => name.startsWith('lfr'));
  const others = truth.filter((one) => !lfr.includes(one));
  const rows: Row[] = [
    ...inParts('real/, level 0', real, '0.34'),
    ...inParts('real/, complexes, matching ratio of Cores', cores, '0.396'),
    ['truth/, LFR', meanScore(lfr), '0.96'],
    ['truth/, real', meanScore(others), '0.51'],
    ...(await overlapRows(data)),
    await completeRow(),
    ...(await levelRows(data)),
  ];
  const few = { louvain: 'Louvain', infomap: 'Infomap', oslom: 'OSLOM2' };
  const many = {
    infomap: 'Infomap',
    leiden: 'Leiden',
    mcl: 'MCL',
    clusterone: 'ClusterONE',
    oslom: 'OSLOM2',
    gce: 'GCE',
  };
  return [
    table(head, rows),
    peerTable(real, 'Auto', many),
    peerTable(cores, 'Cores', { clusterone_mmr: 'ClusterONE' }),
    peerTable(lfr, 'Auto', few),
    peerTable(others, 'Auto', few),
  ];
}

async function measurePlanted(seeds: number[]) {
  const results = [];
  for (const seed of seeds) {
    const { network, groups, options } = plantedCase(seed);
    const strengths = await strengthsOf(network);
    const { weak } = await chance(network, strengths, strengthsOf);
    results.push({
      ...options,
      score: overlappingNmi(members(strengths, PRESETS.auto.cutoff), groups),
      weak,
    });
  }
  return results;
}

async function planted(): Promise<string[]> {
  const held = await measurePlanted(HELD_OUT_SEEDS);
  const sets: [string, typeof held][] = [
    ['used in tuning', await measurePlanted(TUNING_SEEDS)],
    ['**held out**', held],
    ['degree 10', held.filter(({ degree }) => degree === 10)],
    ['degree 15 to 25', held.filter(({ degree }) => degree > 10)],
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
    const scores = results.map(({ score }) => score).sort((a, b) => a - b);
    return [name, `${results.length}`, meanScore(results), figure(scores[scores.length >> 1])];
  });
  const warned = held.filter(({ weak }) => weak).map(({ score }) => score);
  return [
    table(['planted networks', 'count', 'mean', 'median'], rows),
    `Held-out networks with the warning: ${warned.length}, whose best score is ${figure(Math.max(0, ...warned))}.`,
  ];
}

async function random(): Promise<string[]> {
  const networks = randomCases();
  let warned = 0;
  for (const network of networks)
    if ((await chance(network, await strengthsOf(network), strengthsOf)).weak) warned++;
  return [`Random networks with the warning: ${warned} of ${networks.length}.`];
}

const SECTIONS = { published, planted, random };

const { values, positionals } = parseArgs({ options: { data: { type: 'string' } }, allowPositionals: true });
const unknown = positionals.find((name) => !(name in SECTIONS));
if (unknown)
  throw new Error(`There is no section "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`);
if (values.data && !existsSync(values.data)) throw new Error(`The folder ${values.data} is not there.`);
if (values.data) process.env.MODULAND_DATA = values.data;
for (const [name, section] of Object.entries(SECTIONS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`### ${name[0].toUpperCase()}${name.slice(1)} networks\n\n${(await section()).join('\n\n')}\n`);
}
