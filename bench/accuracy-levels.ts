// How good Auto's levels and threshold are. docs/hierarchy.md gives the method.
import { readdirSync, readFileSync } from 'node:fs';
import type { Network } from '../src/engine/core/network.ts';
import { sum } from '../src/engine/core/numbers.ts';
import { overlappingNmi } from '../src/engine/evaluate/nmi.ts';
import { twoScaleNetwork } from '../src/engine/levels/testing/two-scale.ts';
import { members } from '../src/engine/measures/members.ts';
import { groupAt, mergeStrengths } from '../src/engine/merge/index.ts';
import { Pipeline } from '../src/engine/pipeline.ts';
import { PRESETS } from '../src/engine/recipe.ts';
import { range } from '../src/engine/testing/matrices.ts';
import { loadFile } from '../src/engine/testing/samples.ts';
import { strengthsAt } from '../src/session/strengths-at.ts';
import { fitAxis, thresholdAt } from '../src/session/threshold-axis.ts';
import { plantedCase } from './accuracy-cases.ts';

type Row = [on: string, found: string, wanted: string];
type Groups = number[][];

/** No constant of the levels was chosen by these, nor by the networks that are made here. */
const HELD_OUT = ['eurosis', 'facebook-348', 'high-school-friends', 'yeast-krogan-core'];
const { auto } = PRESETS;

const mean = (values: number[]): string => (sum(values) / values.length).toFixed(3);
const largestPart = (modules: Groups, { nodeCount }: Network): string =>
  `${((100 * Math.max(...modules.map(({ length }) => length))) / nodeCount).toFixed(1)}%`;

function foldersIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

async function load(folder: string, ...lists: string[]): Promise<{ network: Network; groups: Groups }> {
  const { network, names } = await loadFile(`${folder}/links.txt`);
  const nodeOf = new Map(names.map((name, node) => [name, node]));
  const node = (name: string): number => nodeOf.get(name) ?? nodeOf.set(name, nodeOf.size).size - 1;
  const lines = lists.flatMap((list) => readFileSync(`${folder}/${list}`, 'utf8').trim().split('\n'));
  return { network, groups: lines.map((line) => line.trim().split(/\s+/).map(node)) };
}

async function levelsOf(network: Network): Promise<{ modules: Groups; weak: boolean }[]> {
  const levels = await new Pipeline(network).levels(auto);
  return levels.map(({ weak = false }, level) => ({
    modules: members(strengthsAt({ levels }, level), auto.cutoff),
    weak,
  }));
}

async function each<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

async function pooled({ network, groups }: { network: Network; groups: Groups }): Promise<number> {
  const found = (await levelsOf(network)).flatMap(({ modules, weak }) => (weak ? [] : modules));
  const distinct = new Map(found.map((module) => [module.toSorted().join(), module]));
  return overlappingNmi([...distinct.values()], groups);
}

async function plantedLevels(data: string): Promise<Row[]> {
  const given = await each(foldersIn(`${data}/levels`), async (name) =>
    pooled(await load(`${data}/levels/${name}`, 'truth.txt', 'coarse.txt')),
  );
  const made = await each(range(20), (i) => {
    const { network, fine, coarse } = twoScaleNetwork({
      parents: [3, 5, 8, 12, 30][i % 5],
      children: [4, 6, 10, 16][i % 4],
      seed: 1001 + i,
    });
    return pooled({ network, groups: [...fine, ...coarse] });
  });
  return [
    ['levels/, pooled score', mean(given), '0.95'],
    ['20 other two-scale networks, held out, pooled score', mean(made), ''],
  ];
}

async function flat(data: string): Promise<Row[]> {
  const withRealLevel = async (networks: Network[]): Promise<string> => {
    const all = await each(networks, levelsOf);
    return `${all.filter((levels) => levels.slice(1).some(({ weak }) => !weak)).length} of ${all.length}`;
  };
  const names = foldersIn(`${data}/truth`).filter((name) => name.startsWith('lfr'));
  const given = await each(names, async (name) => (await load(`${data}/truth/${name}`)).network);
  const made = range(50).map((i) => plantedCase(1001 + i).network);
  return [
    ['flat LFR graphs with a level above 0 that is not weak', await withRealLevel(given), 'none'],
    ['the same for other flat planted networks, held out', await withRealLevel(made), ''],
  ];
}

async function real(data: string): Promise<Row[]> {
  const scores = await each(foldersIn(`${data}/real`), async (name) => {
    const { network, groups } = await load(`${data}/real/${name}`, 'truth.txt');
    const levels = (await levelsOf(network)).map(({ modules, weak }) => ({
      weak,
      score: overlappingNmi(modules, groups),
    }));
    const best = (among: typeof levels): number => Math.max(...among.map(({ score }) => score));
    return { name, any: best(levels), strong: best(levels.filter(({ weak }) => !weak)) };
  });
  const held = scores.filter(({ name }) => HELD_OUT.includes(name));
  return [
    ['real/, the best level of each network', mean(scores.map(({ any }) => any)), '0.395'],
    ['the same without weak levels', mean(scores.map(({ strong }) => strong)), ''],
    [`the same for the ${held.length} held out, weak levels included`, mean(held.map(({ any }) => any)), ''],
  ];
}

async function balance(data: string): Promise<Row[]> {
  const astro = (await loadFile(`${data}/networks/astro-ph.txt`)).network;
  const yeast = (await loadFile(`${data}/networks/yeast.net`)).network;
  const pipeline = new Pipeline(yeast);
  const tree = await pipeline.tree(auto);
  const half = groupAt(tree, tree.correlation[tree.moduleCount >> 1]);
  const halved = members(mergeStrengths((await pipeline.modules(auto)).strengths, half), auto.cutoff);
  return [
    [
      'largest level-1 module of astro-ph',
      largestPart((await levelsOf(astro))[1].modules, astro),
      'at most 35%',
    ],
    [
      `largest module of yeast at half the count (${half.groupCount} of ${tree.moduleCount})`,
      largestPart(halved, yeast),
      'at most 15%',
    ],
  ];
}

async function clicks(): Promise<Row[]> {
  const tree = await new Pipeline((await loadFile('public/samples/c-elegans.net')).network).tree(auto);
  const axis = fitAxis(tree.correlation);
  const counts = range(10).map((click) => groupAt(tree, thresholdAt(axis, (click + 0.5) / 10)).groupCount);
  return [['different counts from ten even clicks on the slider, c-elegans', `${new Set(counts).size}`, '8']];
}

/** `data` is the folder that holds levels/, real/, truth/ and networks/. */
export async function levelRows(data: string): Promise<Row[]> {
  return (await each([plantedLevels, flat, real, balance, clicks], (rows) => rows(data))).flat();
}
