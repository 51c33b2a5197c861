// What Auto makes of the lesson's network. It runs the workbench's own pipeline, so the two cannot differ.
import type { Network } from '../../engine/core/network.ts';
import { RowBuilder, type SparseRows } from '../../engine/core/sparse.ts';
import { mainModules } from '../../engine/measures/members.ts';
import { Pipeline } from '../../engine/pipeline.ts';
import { PRESETS } from '../../engine/recipe.ts';
import { strengthsAt } from '../../session/strengths-at.ts';
import { type Ground, groundFor, type Painting, painter } from './painting.ts';

export interface AutoSteps extends Ground {
  heights: Float64Array;
  hills: Painting;
  /** Each node in its main module alone. */
  main: Painting;
  levels: (Painting & { weak: boolean })[];
}

function mainOnly(strengths: SparseRows): SparseRows {
  const rows = new RowBuilder(strengths.columnCount);
  for (const module of mainModules(strengths)) {
    if (module >= 0) rows.add(module, 1);
    rows.endRow();
  }
  return rows.build();
}

export async function traceAuto(network: Network): Promise<AutoSteps> {
  const analysis = await new Pipeline(network).analyse(PRESETS.auto);
  const { heights, strengths } = analysis.levels[0];
  const ground = groundFor(network, strengths);
  const paint = painter(ground);
  const levels: AutoSteps['levels'] = [];
  for (const [level, { weak = false }] of analysis.levels.entries())
    levels.push({ ...paint(strengthsAt(analysis, level), levels.at(-1) ?? null), weak });
  const hills = paint(analysis.hills.strengths, levels[0]);
  return { ...ground, heights, hills, main: paint(mainOnly(strengths), levels[0]), levels };
}
