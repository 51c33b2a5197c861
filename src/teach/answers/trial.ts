import type { Network } from '../../engine/core/network.ts';
import { RowBuilder, type SparseRows, transpose } from '../../engine/core/sparse.ts';
import { overlappingNmi } from '../../engine/evaluate/nmi.ts';
import { PLANTED_DEFAULTS, type PlantedOptions, plantedNetwork } from '../../engine/generate/planted.ts';
import { Pipeline } from '../../engine/pipeline.ts';
import { PRESETS } from '../../engine/recipe.ts';
import { type Ground, groundFor, type Painting, painter } from './painting.ts';

export type TrialSettings = Pick<PlantedOptions, 'nodes' | 'mixing' | 'overlap' | 'seed'>;

/** A network with planted groups, and what each preset makes of it. */
export interface Trial extends Ground {
  settings: TrialSettings;
  network: Network;
  truth: Painting;
  found: Record<'auto' | 'classic', Painting & { score: number }>;
}

/** Smaller groups than the benchmark's, so that a network small enough to draw has several. */
const SHAPE = { degree: 10, minSize: 14, maxSize: 30 };

function asStrengths(groups: number[][], nodeCount: number): SparseRows {
  const builder = new RowBuilder(nodeCount);
  for (const group of groups) {
    for (const node of group) builder.add(node, 1);
    builder.endRow();
  }
  return transpose(builder.build());
}

export async function runTrial(settings: TrialSettings): Promise<Trial> {
  const { network, groups } = plantedNetwork({ ...PLANTED_DEFAULTS, ...SHAPE, ...settings });
  const planted = asStrengths(groups, network.nodeCount);
  const ground = groundFor(network, planted);
  const paint = painter(ground);
  const truth = paint(planted, null);
  const pipeline = new Pipeline(network);
  const attempt = async (preset: 'auto' | 'classic'): Promise<Trial['found']['auto' | 'classic']> => {
    const painting = paint(await pipeline.merged(PRESETS[preset]), truth);
    return { ...painting, score: overlappingNmi(painting.members, groups) };
  };
  const found = { auto: await attempt('auto'), classic: await attempt('classic') };
  return { ...ground, settings, network, truth, found };
}
