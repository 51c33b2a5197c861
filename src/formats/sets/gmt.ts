// A set in each line: its identifier, its description and its members, separated by tabs.
import { counted } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import type { AddedAttributes, NodeLookup } from '../read/attributes/node-lookup.ts';
import { SetCollector } from './collector.ts';

/** For a file that has lost its ending: rows of uneven length, each led by a term's identifier or address. */
export function looksLikeGmt(text: string): boolean {
  const rows = text
    .slice(0, 100_000)
    .split('\n', 20)
    .slice(0, -1)
    .map((line) => line.trimEnd().split('\t'));
  const led = ([id, description = '']: string[]): boolean =>
    /^[A-Za-z]+:\d{5,}$/.test(id) || /^https?:/.test(description);
  return rows.every(led) && new Set(rows.map(({ length }) => length)).size > 2;
}

export function readGmt(text: string, name: string, target: NodeLookup): AddedAttributes {
  const sets = new SetCollector(target);
  let repeated = 0;
  for (const [index, line] of text.split('\n').entries()) {
    if (!line.trim() || (line.startsWith('#') && !line.includes('\t'))) continue;
    const [id, description, ...names] = line.split('\t').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
    if (description === undefined) {
      throw new ReadError(
        'A line of a GMT file needs a name, a description and members, separated by tabs.',
        {
          line: index + 1,
        },
      );
    }
    let own = id;
    for (let n = 2; sets.has(own); n++) own = `${id} (${n})`;
    if (own !== id) repeated++;
    // Enrichr puts a weight after each gene.
    sets.add(
      own,
      description,
      names.map((cell) => cell.replace(/,\d\.\d+$/, '')),
    );
  }
  const notice = `${counted(repeated, 'set has', 'sets have')} the name of an earlier one, and got a number.`;
  return sets.result(name, repeated > 0 ? [notice] : []);
}
