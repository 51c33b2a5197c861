// What became of each module, after the events of Palla, Barabási and Vicsek (2007), "Quantifying social group
// evolution".

export const EVENTS = ['splits', 'fuses', 'appears', 'vanishes', 'persists'] as const;
export type ModuleEvent = (typeof EVENTS)[number];

/** A module of the first network and one of the second. A module without a match has -1 for the other. */
export interface ModuleMatch {
  event: ModuleEvent;
  a: number;
  b: number;
  shared: number;
  jaccard: number;
}

type Pair = Omit<ModuleMatch, 'event'>;
type Side = 'a' | 'b';

/** Of the nodes in either module. Two equal modules with half of their members in common reach a third. */
export const LEAST_JACCARD = 0.3;
/** One node that changes sides is no piece of a module. */
const LEAST_PIECE = 2;

/** Every two modules with a member in common, the most alike first. */
function pairsOf(first: number[][], second: number[][]): Pair[] {
  const modulesAt: number[][] = [];
  for (const [b, nodes] of second.entries()) {
    for (const node of nodes) {
      modulesAt[node] ??= [];
      modulesAt[node].push(b);
    }
  }
  const pairs = first.flatMap((nodes, a) => {
    const counts = new Map<number, number>();
    for (const node of nodes) for (const b of modulesAt[node] ?? []) counts.set(b, (counts.get(b) ?? 0) + 1);
    return Array.from(counts, ([b, shared]) => {
      return { a, b, shared, jaccard: shared / (nodes.length + second[b].length - shared) };
    });
  });
  return pairs.sort((p, q) => q.jaccard - p.jaccard || p.a - q.a || p.b - q.b);
}

/** For each module of the `whole` side, those of the other side that are most like it and lie mostly inside it. */
function piecesOf(pairs: Pair[], whole: Side, pieces: number[][]): Pair[][] {
  const seen = new Set<number>();
  const lists = new Map<number, Pair[]>();
  for (const pair of pairs) {
    const piece = whole === 'a' ? pair.b : pair.a;
    if (seen.has(piece)) continue;
    seen.add(piece);
    if (pair.shared < LEAST_PIECE || 2 * pair.shared <= pieces[piece].length) continue;
    const list = lists.get(pair[whole]) ?? [];
    lists.set(pair[whole], list);
    list.push(pair);
  }
  return [...lists.values()];
}

/** Matches two lists of modules, given by their members. Every module is in at least one match. */
export function matchEvents(first: number[][], second: number[][]): ModuleMatch[] {
  const matches: ModuleMatch[] = [];
  const taken = { a: new Set<number>(), b: new Set<number>() };
  const add = (event: ModuleEvent, pair: Pair): void => {
    matches.push({ event, ...pair });
    taken.a.add(pair.a);
    taken.b.add(pair.b);
  };
  const isFree = ({ a, b }: Pair): boolean => !taken.a.has(a) && !taken.b.has(b);

  const all = pairsOf(first, second);
  // Unchanged modules go first, or one that lies inside another would count as its piece.
  for (const pair of all) if (pair.jaccard === 1 && isFree(pair)) add('persists', pair);
  const pairs = all.filter(isFree);
  for (const pieces of piecesOf(pairs, 'a', second))
    if (pieces.length > 1) for (const pair of pieces) add('splits', pair);
  for (const pieces of piecesOf(pairs, 'b', first)) {
    // A module may also join a piece of one that has split.
    if (pieces.length === 1 && !taken.b.has(pieces[0].b)) continue;
    for (const pair of pieces) if (!taken.a.has(pair.a)) add('fuses', pair);
  }
  for (const pair of pairs) if (pair.jaccard >= LEAST_JACCARD && isFree(pair)) add('persists', pair);
  const alone = { shared: 0, jaccard: 0 };
  for (const a of first.keys()) if (!taken.a.has(a)) add('vanishes', { a, b: -1, ...alone });
  for (const b of second.keys()) if (!taken.b.has(b)) add('appears', { a: -1, b, ...alone });

  // The pieces of one module stay together, the largest first.
  const whole = ({ event, a, b }: ModuleMatch): [size: number, module: number] =>
    event === 'fuses' || a < 0 ? [second[b].length, b] : [first[a].length, a];
  return matches.sort((p, q) => {
    const [[pSize, pModule], [qSize, qModule]] = [whole(p), whole(q)];
    return (
      EVENTS.indexOf(p.event) - EVENTS.indexOf(q.event) ||
      (p.event === 'persists' ? p.jaccard - q.jaccard : 0) ||
      qSize - pSize ||
      pModule - qModule ||
      q.shared - p.shared
    );
  });
}
