// One measurement, in a process of its own so that the peak memory is that of this work alone.
import { existsSync, readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import type { Network } from '../src/engine/core/network.ts';
import { sum } from '../src/engine/core/numbers.ts';
import { Pipeline, type StageControl } from '../src/engine/pipeline.ts';
import type { Recipe } from '../src/engine/recipe.ts';
import { createNodePool } from '../src/workers/node-pool.ts';
import { PEERS } from './peers.ts';

export type Step = 'heights' | 'hills' | 'modules' | 'correlations' | 'merged' | 'levels';

/** The steps of a recipe, in turn and each with what it needs; or another program. */
export type Job = { recipe: Recipe; steps: Step[] } | { peer: keyof typeof PEERS };

export interface Sample {
  seconds: number;
  /** The peak of the whole process, and what it held before the network was loaded. */
  megabytes: number;
  idleMegabytes: number;
  /** After the last step that gives any. */
  modules: number;
  heightSum: number;
  /** For each step, its time and the longest that it went without a chance to cancel. */
  steps: { seconds: number; longestMs: number }[];
}

type Outcome = Pick<Sample, 'seconds' | 'modules'> & Partial<Sample>;

const WORKERS = 2;
const STATUS = '/proc/self/status';

/** On Linux `maxRSS` starts from that of the parent process, which would hide any smaller peak. */
function peakMegabytes(): number {
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  return ((own ? Number(own[1]) : process.resourceUsage().maxRSS) * 1024) / 1e6;
}

async function timeStep(work: (control: StageControl) => Promise<unknown>): Promise<Sample['steps'][number]> {
  const start = performance.now();
  let paused = start;
  let longestMs = 0;
  const pause = async (): Promise<void> => {
    longestMs = Math.max(longestMs, performance.now() - paused);
    await setImmediate();
    paused = performance.now();
  };
  await work({ pause });
  await pause();
  return { seconds: (performance.now() - start) / 1000, longestMs };
}

async function runRecipe(network: Network, recipe: Recipe, names: Step[]): Promise<Outcome> {
  const pipeline = new Pipeline(network, { runLandscape: createNodePool(WORKERS).run });
  const steps: Sample['steps'] = [];
  for (const name of names) steps.push(await timeStep((control) => pipeline[name](recipe, control)));
  const hasModules = names.some((name) => name !== 'heights');
  return {
    seconds: sum(steps.map(({ seconds }) => seconds)),
    modules: hasModules ? (await pipeline.merged(recipe)).columnCount : 0,
    heightSum: sum(await pipeline.heights(recipe)),
    steps,
  };
}

async function runPeer(network: Network, name: keyof typeof PEERS): Promise<Outcome> {
  const search = await PEERS[name](network);
  const start = performance.now();
  const modules = await search();
  return { seconds: (performance.now() - start) / 1000, modules };
}

const idleMegabytes = peakMegabytes();
const network: Network = deserialize(readFileSync(process.argv[2]));
const job: Job = JSON.parse(process.argv[3]);
const outcome = await ('peer' in job
  ? runPeer(network, job.peer)
  : runRecipe(network, job.recipe, job.steps));
const sample: Sample = { heightSum: 0, steps: [], ...outcome, idleMegabytes, megabytes: peakMegabytes() };
console.log(JSON.stringify(sample));
