// Whether the overlap is one that people recognise. docs/auto.md gives the method.
import type { Network } from '../src/engine/core/network.ts';
import { members } from '../src/engine/measures/members.ts';
import { PRESETS } from '../src/engine/recipe.ts';
import { strengthsOf } from '../src/engine/testing/auto.ts';
import { loadFile } from '../src/engine/testing/samples.ts';
import { cells, type Row } from './accuracy-cases.ts';

async function membershipCounts(network: Network): Promise<Int32Array> {
  const counts = new Int32Array(network.nodeCount);
  for (const node of members(await strengthsOf(network), PRESETS.auto.cutoff).flat()) counts[node]++;
  return counts;
}

async function senses(data: string): Promise<Row[]> {
  const { network, names } = await loadFile(`${data}/networks/word-association.net`);
  const counts = await membershipCounts(network);
  const modulesOf = (word: string): number => counts[names.indexOf(word)];
  const words = cells(`${data}/networks/word-senses.tsv`).slice(1);
  const lead = (among: string[][]): string => {
    const [several, one] = ['several', 'one'].map(
      (kind) => among.filter(([word, senses]) => senses === kind && modulesOf(word) > 1).length,
    );
    return `${several} − ${one} = ${several - one}`;
  };
  // No constant was chosen by every third word.
  const held = words.filter((_, i) => i % 3 === 2);
  const tuned = words.filter((word) => !held.includes(word));
  return [
    ['words in 2 modules or more: several senses minus one sense', lead(words), '18'],
    [`the same for the ${tuned.length} words used in tuning`, lead(tuned), ''],
    [`the same for the ${held.length} words held out`, lead(held), ''],
    ['modules of BARK, BAT, TRUNK and PALM', ['BARK', 'BAT', 'TRUNK', 'PALM'].map(modulesOf).join(', '), ''],
  ];
}

export async function overlapRows(data: string): Promise<Row[]> {
  const rows = await senses(data);
  for (const file of [
    'samples/les-miserables.net',
    'formats/galFiltered.sif',
    'networks/spastic-paraplegia.tsv',
    'drops/spastic-paraplegia-thinned.tsv',
  ]) {
    const counts = await membershipCounts((await loadFile(`${data}/${file}`)).network);
    const shared = counts.filter((count) => count > 1).length;
    rows.push([`nodes in 2 modules or more, ${file}`, `${shared} of ${counts.length}`, '']);
  }
  return rows;
}
