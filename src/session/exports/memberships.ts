// The tables of strengths, which are the largest exports.
import { counted } from '../../engine/core/numbers.ts';
import { projectInBlocks } from '../../engine/levels/projection.ts';
import type { Content } from '../../formats/write/chunks.ts';
import { matrixCsv } from '../../formats/write/matrix-csv.ts';
import { type LevelStrengths, membershipCsv } from '../../formats/write/membership-csv.ts';
import type { ExportSource } from '../export-source.ts';

/** A browser holds a whole file before saving it. */
const MOST_CELLS = 1e8;

export async function memberships({ hierarchy, options, data }: ExportSource): Promise<Content> {
  const chosen = await data();
  if (!options.forCommand) return membershipCsv([chosen], options.minShare);
  const levels = (await hierarchy.levels()).map(({ strengths }) => strengths);
  // Not from layers, which would keep every level's projection in memory.
  function* all(): Generator<LevelStrengths> {
    for (const level of levels.keys())
      for (const block of projectInBlocks(levels.slice(0, level + 1))) yield { ...chosen, level, ...block };
  }
  return membershipCsv(all(), options.minShare);
}

export async function matrix({ options, data }: ExportSource): Promise<Content> {
  const chosen = await data();
  if (!options.forCommand && chosen.strengths.rowCount * chosen.strengths.columnCount > MOST_CELLS) {
    throw new Error(
      'The matrix would have over 100 million cells. The memberships table holds the same numbers without the zeros.',
    );
  }
  return matrixCsv(chosen);
}

export async function emptyModules({ hierarchy, layer }: ExportSource): Promise<string[]> {
  const empty = (await layer()).summary.memberCount.filter((count) => count === 0).length;
  if (empty === 0) return [];
  return [
    `${counted(empty, 'module has', 'modules have')} no member at the cut-off ${hierarchy.recipe.cutoff}, and an empty line in modules.txt.`,
  ];
}

export async function smallStrengths({ options: { minShare } }: ExportSource): Promise<string[]> {
  if (!minShare) return [];
  return [
    `The table of memberships leaves out strengths under ${minShare} of their node's total, but never a node's strongest. The rest are not scaled up.`,
  ];
}
