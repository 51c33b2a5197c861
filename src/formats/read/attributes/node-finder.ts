import type { Dataset } from '../../dataset.ts';
import { unguarded } from '../table/links.ts';

/** The node that a cell names, or −1. */
export type NodeFinder = (cell: string | undefined) => number;

/** Matches by name, then by the id that the network's file gave, then whatever the letter case. */
export function nodeFinder({ names, attributes }: Dataset): NodeFinder {
  const exact = new Map<string | null, number>();
  const ids = attributes.find(({ name }) => name === 'id');
  if (ids?.kind === 'text') for (const [node, id] of ids.values.entries()) exact.set(id, node);
  for (const [node, name] of names.entries()) exact.set(name, node);
  let folded: Map<string, number> | undefined;
  const fold = (): Map<string, number> => {
    const map = new Map<string, number>();
    // A spelling that fits two nodes fits neither.
    for (const [node, name] of names.entries())
      map.set(name.toLowerCase(), map.has(name.toLowerCase()) ? -1 : node);
    return map;
  };
  return (cell) => {
    if (!cell) return -1;
    const node = exact.get(cell) ?? exact.get(unguarded(cell));
    if (node !== undefined) return node;
    folded ??= fold();
    return folded.get(cell.toLowerCase()) ?? -1;
  };
}
