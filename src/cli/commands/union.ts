import type { Command } from 'commander';
import type { Range } from '../../engine/landscape/index.ts';
import { type Cxl, rangeOf, readCxlPart, startsOf, writeCxl } from '../../formats/cx/cxl.ts';
import { collectZones, type Zones, zoneAt } from '../../formats/cx/zones.ts';
import { loadCx, loadCxg } from '../input.ts';
import { note, produce } from '../output.ts';
import { runTask, step } from '../progress.ts';

interface Part extends Range {
  path: string;
  recipe: string;
  zones?: Zones;
}

/** Only the settings that shape the heights, so that two parts fit exactly when these words agree. */
function recipeOf({ method, x, higher, emphasis }: Cxl): string {
  const setting = method !== 'perturland' ? '' : higher ? ' in higher-level mode' : ` with X = ${x}`;
  return `${method}${setting}${emphasis === 0 ? '' : ` after emphasis ${emphasis}`}`;
}

function starts(first: number, end: number): string {
  return end - first === 1 ? `start ${first}` : `starts ${first} to ${end - 1}`;
}

/** `parts` are in the order of their starts. */
function checkCover(parts: Part[], count: number): void {
  const foreign = parts.find(({ recipe }) => recipe !== parts[0].recipe);
  if (foreign) {
    const both = [parts[0], foreign].map(({ path, recipe }) => `${path} is ${recipe}`);
    throw new Error(`The parts come from different recipes: ${both.join(', but ')}.`);
  }
  const gaps: string[] = [];
  let before = { path: '', end: 0 };
  for (const part of parts.filter(({ first, end }) => first < end)) {
    if (part.first < before.end) {
      const shared = starts(part.first, Math.min(part.end, before.end));
      throw new Error(`The parts overlap: ${before.path} and ${part.path} both hold ${shared}.`);
    }
    if (part.first > before.end) gaps.push(starts(before.end, part.first));
    before = part;
  }
  if (before.end < count) gaps.push(starts(before.end, count));
  if (gaps.length > 0) throw new Error(`The parts leave a gap: none holds ${gaps.join(', or ')}.`);
}

async function joinZones(parts: Part[], count: number): Promise<Zones | undefined> {
  const lists = parts.flatMap(({ zones }) =>
    zones ? Array.from(zones.zoneOfStart, (_, i) => zoneAt(zones, i)) : [],
  );
  if (lists.length === 0) return undefined;
  if (lists.length === count)
    return runTask(
      'zones',
      collectZones((start) => lists[start], { first: 0, end: count }),
    );
  note('Only some parts hold their zones, so the union holds none.');
  return undefined;
}

async function union(networkPath: string, paths: string[]): Promise<Uint8Array> {
  const { identity } = await loadCxg(networkPath);
  const read = (path: string): Promise<Cxl> => loadCx(path, (bytes) => readCxlPart(bytes, identity));
  // Two passes: there may be too many parts to hold at once, and they are added in the order of their
  // starts, so that not even the rounding depends on the order of the arguments.
  const parts: Part[] = [];
  for (const path of paths) {
    const part = await read(path);
    parts.push({ path, recipe: recipeOf(part), zones: part.zones, ...rangeOf(part) });
  }
  parts.sort((a, b) => a.first - b.first);
  const whole = await read(parts[0].path);
  checkCover(parts, startsOf(whole));
  await step('adding', async ({ onProgress }) => {
    for (let i = 1; i < parts.length; i++) {
      const { heights } = await read(parts[i].path);
      for (let e = 0; e < heights.length; e++) whole.heights[e] += heights[e];
      onProgress?.(i / parts.length);
    }
  });
  return writeCxl({ ...whole, range: undefined, zones: await joinZones(parts, startsOf(whole)) });
}

export function addUnion(program: Command): void {
  program
    .command('landscape_union')
    .description('add up the parts of a landscape')
    .argument('<G.cxg>', 'the network')
    .argument('<OUT.cxl>', 'the whole landscape to write')
    .argument('<PART.cxl...>', 'parts of one recipe, in any order, that hold every start exactly once')
    .action((network: string, out: string, parts: string[]) =>
      produce(out, [network, ...parts], () => union(network, parts)),
    );
}
