// One measurement, in a process of its own so that the peak memory is that of this work alone.
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import type { Network } from '../src/engine/core/network.ts';
import { sum } from '../src/engine/core/numbers.ts';
import { Pipeline, type StageControl } from '../src/engine/pipeline.ts';
import type { Recipe } from '../src/engine/recipe.ts';
import { nodePlatform } from '../src/workers/node-pool.ts';
import { createPool } from '../src/workers/pool.ts';
import type { Machine } from '../src/workers/worker-count.ts';
import { peakMegabytes } from './peak.ts';
import { PEERS } from './peers.ts';
import { plainLinkLand } from './plain-linkland.ts';

export type Step = 'heights' | 'hills' | 'modules' | 'correlations' | 'merged' | 'levels';

/** The steps of a recipe, in turn and each with what it needs. */
interface RecipeJob {
  recipe: Recipe;
  steps: Step[];
  pool?: number | Machine;
}

export type Job = RecipeJob | { peer: keyof typeof PEERS } | { plainLinkLand: true };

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

async function runRecipe(
  network: Network,
  { recipe, steps: names, pool = WORKERS }: RecipeJob,
): Promise<Outcome> {
  const pipeline = new Pipeline(network, { runLandscape: createPool(nodePlatform, pool).run });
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

function runPlain(network: Network): Outcome {
  const start = performance.now();
  const heightSum = sum(plainLinkLand(network));
  return { seconds: (performance.now() - start) / 1000, modules: 0, heightSum };
}

const idleMegabytes = peakMegabytes();
const network: Network = deserialize(readFileSync(process.argv[2]));
const job: Job = JSON.parse(process.argv[3]);
const outcome = await ('peer' in job
  ? runPeer(network, job.peer)
  : 'recipe' in job
    ? runRecipe(network, job)
    : runPlain(network));
const sample: Sample = { heightSum: 0, steps: [], ...outcome, idleMegabytes, megabytes: peakMegabytes() };
console.log(JSON.stringify(sample));
