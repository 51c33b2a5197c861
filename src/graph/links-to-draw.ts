/** More links than this only darken the picture and slow it down. */
export const LINK_BUDGET = 20_000;

/**
 * The links worth drawing, in rising order: all of them if they fit the budget, and otherwise each node's
 * most important one, so that no node looks isolated, and then the most important of the rest.
 */
export function linksToDraw(
  nodeCount: number,
  source: ArrayLike<number>,
  target: ArrayLike<number>,
  importance: ArrayLike<number>,
): Int32Array {
  const all = new Int32Array(source.length).map((_, link) => link);
  if (all.length <= LINK_BUDGET) return all;

  const best = new Int32Array(nodeCount).fill(-1);
  const offer = (node: number, link: number): void => {
    if (best[node] < 0 || importance[link] > importance[best[node]]) best[node] = link;
  };
  for (const link of all) {
    offer(source[link], link);
    offer(target[link], link);
  }
  const kept = new Uint8Array(all.length);
  for (const link of best) if (link >= 0) kept[link] = 1;

  const rest = all.filter((link) => !kept[link]);
  const room = LINK_BUDGET - (all.length - rest.length);
  if (room > 0) {
    const least = Float64Array.from(rest, (link) => importance[link]).sort()[rest.length - room];
    const above = rest.filter((link) => importance[link] > least);
    for (const link of above) kept[link] = 1;
    // Ties are taken at even steps: the first ones would all lie in one corner of the network.
    const tied = rest.filter((link) => importance[link] === least);
    const wanted = room - above.length;
    for (let i = 0; i < wanted; i++) kept[tied[Math.floor((i * tied.length) / wanted)]] = 1;
  }
  return all.filter((link) => kept[link]);
}
