// Tables with a row for each node, which hold no links however their columns are paired.
import { findSplit, namesIn } from './cell-lists.ts';
import { type RankedPair, sharedPart } from './pairs.ts';
import { isRunning, type Profile, TELLING_ROWS } from './profile.ts';
import { isIndexName, isNamedWeight, isThing, namesMeasure, plainName, RELATED } from './words.ts';

const KEY = /^(?:id|node|name|vertex|node id)$/;
const DESCRIPTION = /^(?:label|name|group|module|cluster|community|class)$/;

/** Whether the likeliest pair of columns shows that it holds links. */
function showsLinks(pair: RankedPair, columns: Profile[]): boolean {
  const { source, target, named, shared, loops, points } = pair;
  if (named) return true;
  if (source.kind === 'text' && target.kind === 'text') {
    const split = findSplit(target, source);
    const listsKeys = target.values.some((cell) =>
      namesIn(cell, split).some((name) => source.counts.has(name)),
    );
    if (split !== 'none') return listsKeys || columns.length === 2;
    return shared > 0 && loops < source.cells.length / 2;
  }
  if (source.kind !== target.kind || namesMeasure(source.heading) || namesMeasure(target.heading))
    return false;
  // Two columns of small numbers about a node agree by chance, but then also within a row.
  if (!source.unique) return points > 7;
  const related = !target.heading || isThing(target.heading) || RELATED.test(plainName(target.heading));
  return related
    ? shared > 0
    : sharedPart(pair) >= 0.6 && loops <= 1 && target.counts.size > source.counts.size / 4;
}

/** The column that names the nodes, if the table is one about nodes. `whole` says that all rows were sampled. */
export function nodeTableKey(columns: Profile[], best: RankedPair, whole: boolean): Profile | undefined {
  const filled = columns.filter(({ kind }) => kind !== 'empty');
  const [first, second] = filled;
  if (!second || best.named) return undefined;
  const [a, b] = [first, second].map(({ heading }) => plainName(heading));
  if (KEY.test(a) && DESCRIPTION.test(b) && !(best.source === second && best.shared > 0)) return first;
  const headed = filled.some(({ heading }) => heading);
  const measured = namesMeasure(second.heading) || (headed && second.kind === 'real');
  if (first.cells.length < (measured ? 2 : TELLING_ROWS + (headed ? 0 : 2))) return undefined;
  if (showsLinks(best, filled)) return undefined;
  // Lists of the same names recur, so their column need not be unique.
  if (headed && filled.length > 2 && findSplit(first) !== 'none') return first;

  // Row numbers say nothing, as links have them too.
  const numbered = isRunning(first) && (headed ? isIndexName(first.heading) : true) && filled.length > 2;
  const pairRepeats = best.source !== first && !best.source.unique && !best.target.unique;
  if (
    numbered &&
    pairRepeats &&
    best.source === second &&
    best.points > 3 &&
    (!first.heading || isThing(best.source.heading))
  )
    return undefined;
  const key = numbered && second.unique && second.kind === 'text' ? second : first;
  if (key.counts.size < 0.98 * key.cells.length || !['text', 'whole'].includes(key.kind)) return undefined;
  const other = best.source === key ? best.target : best.source;
  // Separate pairs, or the first rows of a large sparse network.
  const alike = other.kind === key.kind && other.counts.size > key.counts.size / 2;
  if (alike && (!whole || !headed || filled.some(({ heading }) => isNamedWeight(heading)))) return undefined;
  return headed || (whole && other.kind !== key.kind) ? key : undefined;
}
