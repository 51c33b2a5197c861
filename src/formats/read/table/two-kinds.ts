// Lists of links between two kinds of node, such as users and films.
import type { NodeKinds } from '../../dataset.ts';
import { Doubt } from '../doubt.ts';
import type { Draft } from '../draft.ts';
import { isWhole } from '../numerals.ts';
import { findEnds } from './header.ts';
import { type Pair, sharedPart } from './pairs.ts';
import { shortTitle } from './profile.ts';
import { kindOfThing, plainName, RELATED, stemOf } from './words.ts';

/** A smaller network may have two sides by chance. */
const LEAST_LINKS = 8;

function kindNames({ source, target }: Pair): NodeKinds['names'] {
  const [first, second] = [source, target].map(({ heading }) => stemOf(heading));
  return first && second && first !== second ? [first, second] : ['first', 'second'];
}

/** Whether a name that is in both columns stands for two nodes, as user 3 and film 3 do. */
export function keepsApart(pair: Pair): boolean {
  const { source, target, shared, loops, chanceLoops } = pair;
  const headings = [source.heading, target.heading];
  if (headings.includes('') || findEnds(headings) || headings.some((name) => RELATED.test(plainName(name))))
    return false;
  const [first, second] = headings.map(kindOfThing);
  const differ = first !== second && Math.min(first, second) >= 0;
  if (source.kind === 'text' || target.kind === 'text') return differ && sharedPart(pair) < 0.2;
  // Two columns that number their nodes apart meet in a row now and then, as the ends of links do not.
  const avoidsLoops = loops === 0 && chanceLoops > 5;
  if (differ && !avoidsLoops) return true;
  if (shared === 0 || (first === second && first >= 0)) return false;
  const [a, b] = headings.map(stemOf);
  const identified =
    headings.every((name) => stemOf(name) !== plainName(name)) && !a.includes(b) && !b.includes(a);
  const meets = loops > 0 && loops < 3 * chanceLoops + 2;
  if (
    !differ &&
    !((identified || Math.max(first, second) > 0) && meets) &&
    !(identified && Math.max(first, second) > 0 && !avoidsLoops)
  )
    return false;
  throw new Doubt(
    `The same number in ${shortTitle(source)} and ${shortTitle(target)} could be one node or two.`,
    { option: 'twoMode' },
    [
      { title: `Two kinds of node, ${a} and ${b}`, options: { twoMode: true } },
      { title: 'One kind of node', options: { twoMode: false } },
    ],
  );
}

/** Marks the kinds of a network whose sources and targets were kept apart, and names its nodes so too. */
export function nameKinds(pair: Pair, draft: Draft): void {
  const { ids, labels } = draft;
  const names = kindNames(pair);
  const isFirst = (node: number): boolean => draft.find(ids[node]) === node;
  draft.markModes(isFirst, names);
  const clashing = new Set(ids.filter((id, node) => !isFirst(node) && draft.find(id) >= 0));
  if (clashing.size === 0) return;
  const numbered = ids.every(isWhole);
  for (const [node, id] of ids.entries()) {
    const kind = names[Number(!isFirst(node))];
    if (numbered) labels[node] ??= `${kind} ${id}`;
    else if (clashing.has(id)) labels[node] ??= `${id} (${kind})`;
  }
  draft.notices.push(
    `Took ${shortTitle(pair.source)} and ${shortTitle(pair.target)} for two kinds of node, kept apart where their names agree.`,
  );
}

/** Marks two kinds where no source is a target, unless the header calls both ends the same thing. */
export function findKinds(pair: Pair, draft: Draft): void {
  const { records, ids } = draft;
  const headings = [pair.source.heading, pair.target.heading];
  if (pair.shared > 0 || records.count < LEAST_LINKS || findEnds(headings)?.stem) return;
  const sides = new Uint8Array(ids.length);
  for (let r = 0; r < records.count; r++) {
    sides[records.from[r]] |= 1;
    sides[records.to[r]] |= 2;
    if (sides[records.from[r]] === 3 || sides[records.to[r]] === 3) return;
  }
  const repeats = (side: number): boolean => {
    const count = sides.filter((own) => own === side).length;
    return count > 1 && count < records.count;
  };
  if (repeats(1) && repeats(2)) draft.markModes((node) => sides[node] !== 2, kindNames(pair));
}
