import { HILL_METHODS, LANDSCAPES, PRESETS } from '../../src/engine/recipe.ts';
import type { Lab } from '../lab.ts';
import { cost, table, whole } from '../table.ts';

export async function methods(lab: Lab): Promise<string[]> {
  const rows: string[][] = [];
  for (const name of ['power-grid', 'yeast', 'word-association'] as const) {
    const subject = await lab.load(name);
    for (const landscape of LANDSCAPES) {
      const samples = HILL_METHODS.map((hills) =>
        lab.once(subject, { recipe: { ...PRESETS.classic, landscape, hills }, steps: ['levels'] }),
      );
      rows.push([`${name}, ${landscape}`, whole(samples[0].modules), ...samples.map(cost)]);
    }
  }
  return [table(['Network and landscape', 'Modules', ...HILL_METHODS], rows)];
}
