// From a change of the merge threshold to the data that the page draws, through the app's own session.
import { readFile } from 'node:fs/promises';
import { PRESETS, type PresetName } from '../src/engine/recipe.ts';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { readNetwork } from '../src/formats/read.ts';
import { DEFAULT_VIEW, type Mode } from '../src/formats/view.ts';
import { Session } from '../src/session/session.ts';
import { thresholdAt } from '../src/session/threshold-axis.ts';
import { table } from './table.ts';

const NETWORKS = [
  { name: 'network-science', path: 'public/samples/network-science.net' },
  { name: 'word-association', path: sharedPath('networks/word-association.net') },
];
const MOVES = 50;

async function measure(path: string, preset: PresetName): Promise<string[]> {
  const stages = new Set<string>();
  const session = new Session(await readNetwork(await readFile(path), path), {
    threads: 1,
    onProgress: (stage) => stages.add(stage),
  });
  const timed = async (work: () => Promise<unknown>): Promise<number> => {
    const since = performance.now();
    await work();
    return performance.now() - since;
  };
  const whole = await timed(() => session.update({ ...PRESETS[preset], merge: 0.995 }));
  const cells = [`${Math.round(whole).toLocaleString('en-US')} ms`];
  const { axis } = await session.tuning();
  const thresholds = Array.from({ length: MOVES }, (_, move) => thresholdAt(axis, 1 - (move + 0.5) / MOVES));
  for (const mode of ['nodes', 'modules'] satisfies Mode[]) {
    const view = { ...DEFAULT_VIEW, mode };
    const known = (await session.picture(view, {}, null)).drawing?.key ?? null;
    stages.clear();
    const moves: number[] = [];
    for (const merge of thresholds) {
      const move = async (): Promise<unknown> => {
        await session.update({ ...PRESETS[preset], merge });
        // The copy that a worker's answer costs.
        return structuredClone(await session.picture(view, {}, known));
      };
      moves.push(await timed(move));
    }
    // A map shows the parents, so the levels follow the threshold.
    stages.delete('levels');
    if (stages.size > 0) throw new Error(`Moving the threshold ran ${[...stages].join(' and ')} again.`);
    moves.sort((a, b) => a - b);
    const [median, slow] = [moves[moves.length >> 1], moves[Math.floor(0.9 * moves.length)]];
    cells.push(`${median.toFixed(1)} ms (${slow.toFixed(1)}), 1/${Math.round(whole / median)} of a run`);
  }
  return cells;
}

const rows: string[][] = [];
for (const { name, path } of NETWORKS) {
  for (const preset of ['auto', 'classic'] as const) {
    if (path)
      rows.push([`${name}, ${preset === 'auto' ? 'Auto' : 'Classic'}`, ...(await measure(path, preset))]);
  }
}
console.log(table(['Network', 'A whole run', 'A move, nodes shown', 'A move, map shown'], rows));
console.log(
  `\nMedians of ${MOVES} moves along the slider, with the 90th percentile in brackets. No landscape or hill ran again.`,
);
