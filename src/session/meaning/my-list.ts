// The user's own list of names, set against the modules.
import { type Candidate, candidates, type Gathering, gatherings } from '../../engine/meaning/list.ts';
import { NodeLookup } from '../../formats/read/attributes/node-lookup.ts';
import type { SessionContext } from '../hierarchy.ts';
import type { Layer } from '../layer.ts';
import { choicesOf } from './choices.ts';

export interface Matched {
  nodes: number[];
  unmatched: string[];
}

/** An entry is a name, or else several, with tabs, commas, semicolons or spaces between them. */
export function matchList(context: SessionContext): Matched {
  const { list } = choicesOf(context);
  if (list.length === 0) return { nodes: [], unmatched: [] };
  const lookup = new NodeLookup(context.dataset);
  const isNode = (name: string): boolean => lookup.find(name) >= 0;
  const spaced = context.dataset.names.some((name) => name.includes(' '));
  const split = (text: string, [separator, ...finer]: RegExp[]): string[] => {
    if (isNode(text)) return [text];
    const name = text.trim().replace(/^(["'])([^"']*)\1$/, '$2');
    if (isNode(name) || !separator) return [name];
    const parts = name.split(separator).flatMap((part) => split(part, finer));
    // Where names have spaces in them, one that is missing should be reported whole.
    return finer.length === 0 && spaced && !parts.some(isNode) ? [name] : parts;
  };
  const names = new Set(list.flatMap((entry) => split(entry, [/\t/, /;/, /,/, / +/])).filter(Boolean));
  return {
    nodes: [...new Set([...names].filter(isNode).map((name) => lookup.find(name)))],
    unmatched: [...names].filter((name) => !isNode(name)),
  };
}

export async function listGatherings(layer: Layer, { nodes }: Matched): Promise<Gathering[]> {
  return gatherings(layer.dataset.network.nodeCount, await layer.members(), nodes);
}

export async function listCandidates(layer: Layer, { nodes }: Matched): Promise<Candidate[]> {
  return candidates(layer.dataset.network, await layer.strengths(), nodes);
}
