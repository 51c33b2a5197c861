// Attributes seen as sets of nodes.
import type { Attribute } from '../dataset.ts';
import { isShipped } from './shipped.ts';

/** Named sets of nodes, each of which is a term that a module may be rich in. */
export interface Sets {
  name: string;
  ids: string[];
  /** A GMT's second cell, or the identifier again. */
  descriptions: string[];
  members: number[][];
  /** With the names that the network lacks. */
  fullSizes?: number[];
}

/** Ends the name of sets that an ontology has completed. They are tested in place of those they came from. */
export const COMPLETED = ' with ontology';

/** Whole numbers with no more values than this may be codes for categories. */
const MOST_CODES = 12;
/** Past this many groups a node, they describe the nodes rather than divide them. */
const MOST_GROUPS_A_NODE = 3;

/** Whether nodes with the same value form a group. Measurements and identifiers do not. */
export function isCategorical(attribute: Attribute): boolean {
  if (attribute.kind === 'groups') return true;
  const known = [...attribute.values].filter((value) => value !== null && !Number.isNaN(value));
  const distinct = new Set(known).size;
  if (attribute.kind === 'text') return distinct > 0 && distinct <= 0.8 * known.length;
  return distinct > 0 && distinct <= Math.min(MOST_CODES, known.length / 2) && known.every(Number.isInteger);
}

/** Text on so few nodes can colour them even if no two agree. */
export function isSparseText(attribute: Attribute): boolean {
  return attribute.kind === 'text' && attribute.values.filter((value) => value !== null).length <= MOST_CODES;
}

const annotations = new WeakMap<Attribute, boolean>();

/** Whether an attribute gives a node so many terms that it makes no sense as a colour or a cell of a table. */
export function isAnnotation(attribute: Attribute): boolean {
  if (attribute.kind !== 'groups') return false;
  if (!annotations.has(attribute)) {
    const entries = attribute.members.flat();
    annotations.set(attribute, entries.length > MOST_GROUPS_A_NODE * new Set(entries).size);
  }
  return isShipped(attribute.name) || annotations.get(attribute) === true;
}

export function setsOf(attribute: Attribute): Sets {
  const { name } = attribute;
  if (attribute.kind === 'groups') {
    const { labels, members, descriptions, fullSizes } = attribute;
    return { name, ids: labels, descriptions: descriptions ?? labels, members, fullSizes };
  }
  const groups = new Map<string, number[]>();
  for (const [node, value] of attribute.values.entries()) {
    if (value === null || Number.isNaN(value)) continue;
    if (!groups.get(String(value))?.push(node)) groups.set(String(value), [node]);
  }
  const ids = [...groups.keys()];
  return { name, ids, descriptions: ids, members: [...groups.values()] };
}

/** What to call a set. Some files give a code and then words; others words and then an address, a count or nothing. */
export function termName({ name, ids, descriptions }: Sets, set: number): string {
  const [id, description] = [ids[set], descriptions[set]];
  const isCode = /^\S*\d\S*$/.test(id) && id.length < 20;
  const inWords = /\p{L}/u.test(description) && !/^(?:https?:|n\/?a$|null$|none$)/i.test(description);
  if (isCode && inWords && description !== id) return description;
  // An attribute's value, such as 3 or F, says nothing by itself.
  return description === id && !/\p{L}{3}|:/u.test(id) ? `${name}: ${id}` : id;
}
