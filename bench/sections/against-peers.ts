import { PRESETS } from '../../src/engine/recipe.ts';
import type { Lab } from '../lab.ts';
import { cost, table, times, whole } from '../table.ts';

export async function auto(lab: Lab): Promise<string[]> {
  const rows: string[][] = [];
  for (const name of ['word-association', 'facebook', 'astro-ph', 'dblp'] as const) {
    const subject = await lab.load(name);
    const samples = lab.measure(
      subject,
      { recipe: PRESETS.auto, steps: ['merged'] },
      { peer: 'infomap' },
      { peer: 'louvain' },
    );
    const [toInfomap, toLouvain] = samples.slice(1).map(({ seconds }) => samples[0].seconds / seconds);
    const modules = samples.map((sample) => whole(sample.modules)).join(' / ');
    rows.push([
      name,
      whole(subject.links),
      ...samples.map(cost),
      times(toInfomap),
      times(toLouvain),
      modules,
    ]);
  }
  const head = ['Auto', 'Infomap', 'Louvain', 'Auto ÷ Infomap', 'Auto ÷ Louvain', 'Modules of each'];
  return [table(['Network', 'Links', ...head], rows)];
}

export async function classic(lab: Lab): Promise<string[]> {
  const [ours, infomap] = lab.measure(
    await lab.load('word-association'),
    { recipe: PRESETS.classic, steps: ['correlations', 'levels'] },
    { peer: 'infomap' },
  );
  const ratio = ours.seconds / infomap.seconds;
  return [
    table(
      ['Network', 'Modules', 'Classic', 'Infomap', 'Classic ÷ Infomap'],
      [['word-association', whole(ours.modules), cost(ours), cost(infomap), times(ratio)]],
    ),
  ];
}
