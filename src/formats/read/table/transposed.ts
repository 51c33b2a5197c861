// A link in each column, as in PyTorch Geometric's edge_index: a row of sources above a row of targets.
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isNumeric, readWeight } from '../numerals.ts';
import { findEnds } from './header.ts';
import { pairOf, sharedPart } from './pairs.ts';
import { profileColumns, TELLING_ROWS } from './profile.ts';
import type { Table } from './table.ts';

/** The first columns as rows, without one that names the rows. */
function turned({ sample }: Table, most = Infinity): string[][] {
  const firsts = sample.map(({ cells }) => cells[0]);
  const named =
    findEnds(firsts)?.sure || (!firsts.some(isNumeric) && sample.every(({ cells }) => isNumeric(cells[1])));
  const from = named ? 1 : 0;
  return sample[0].cells.slice(from, most).map((_, i) => sample.map(({ cells }) => cells[from + i] ?? ''));
}

export function isTransposed(table: Table): boolean {
  const { sample } = table;
  const { length } = sample[0].cells;
  if (sample.length < 2 || sample.length > 3 || length <= TELLING_ROWS) return false;
  if (sample.some(({ cells }) => cells.length !== length)) return false;
  const [source, target] = profileColumns(turned(table, 5000), []);
  const pair = pairOf(source, target);
  // A row of neighbours names none twice, and a row of a matrix has few values.
  const named = [source, target].every(({ kind }) => kind === 'whole' || kind === 'text');
  return (
    named &&
    !(source.unique && target.unique) &&
    pair.nodes > 3 &&
    sharedPart(pair) > 0.2 &&
    pair.loops <= length / 10
  );
}

export function readTransposed(table: Table, draft: Draft): string {
  const { sample } = table;
  if (sample.length < 2 || sample.length > 3) {
    throw new ReadError(
      'Links in columns need a row of sources, a row of targets and at most a row of weights.',
      {
        option: 'table',
      },
    );
  }
  for (const [from, to, cell = '1'] of turned(table)) {
    const weight = readWeight(draft, cell, draft.options.decimal ?? 'point', sample.at(-1)?.line);
    if (from === '' || to === '') draft.count('Left out', 'column', 'without both a source and a target');
    else if (weight !== null) draft.link(draft.node(from), draft.node(to), weight, false);
  }
  return 'a link in each column, from the first row to the second';
}
