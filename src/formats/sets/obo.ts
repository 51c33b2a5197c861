// An ontology in OBO form, such as go-basic.obo. It completes the annotations of a GAF, which has neither the names of
// its terms nor the terms above them.
import { counted } from '../../engine/core/numbers.ts';
import { type Attribute, ReadError } from '../dataset.ts';
import type { AddedAttributes, NodeLookup } from '../read/attributes/node-lookup.ts';
import { COMPLETED } from './categories.ts';

type Groups = Extract<Attribute, { kind: 'groups' }>;

interface Term {
  id: string;
  name: string;
  parents: string[];
}

export function looksLikeObo(text: string): boolean {
  return /^format-version: 1\.\d/.test(text);
}

/** By identifier, former ones included. Only "is a" and "part of" pass a term's genes upwards. */
function termsIn(text: string): Map<string, Term> {
  const terms = new Map<string, Term>();
  for (const stanza of text.split(/^\[/m).filter((part) => part.startsWith('Term]'))) {
    const values = (tag: RegExp): string[] => Array.from(stanza.matchAll(tag), ([, value]) => value.trim());
    const [[id], [name = '']] = [values(/^id: *(\S+)/gm), values(/^name: *(.*)/gm)];
    const term = { id, name, parents: values(/^(?:is_a:|relationship: part_of) +(\S+)/gm) };
    for (const known of id ? [id, ...values(/^alt_id: *(\S+)/gm)] : []) terms.set(known, term);
  }
  return terms;
}

function withAncestors(term: Term, terms: Map<string, Term>): Set<Term> {
  const found = new Set([term]);
  for (const { parents } of found) for (const id of parents) found.add(terms.get(id) ?? term);
  return found;
}

function completed({ name, labels, members }: Groups, terms: Map<string, Term>): Attribute {
  const sets = new Map<Term, Set<number>>();
  for (const [s, id] of labels.entries()) {
    for (const term of withAncestors(terms.get(id) ?? { id, name: '', parents: [] }, terms)) {
      const nodes = sets.get(term) ?? new Set<number>();
      for (const v of members[s]) nodes.add(v);
      sets.set(term, nodes);
    }
  }
  // Where terms have the same nodes, the one with the fewest terms below it is the most specific.
  const below = new Map<Term, number>();
  for (const term of new Set(terms.values()))
    for (const above of withAncestors(term, terms)) below.set(above, (below.get(above) ?? 0) + 1);
  const order = [...sets].sort(([a], [b]) => (below.get(a) ?? 0) - (below.get(b) ?? 0));
  return {
    name: name + COMPLETED,
    kind: 'groups',
    labels: order.map(([{ id }]) => id),
    descriptions: order.map(([term]) => term.name),
    members: order.map(([, nodes]) => [...nodes]),
  };
}

export function readObo(text: string, _: string, { dataset, nodeCount }: NodeLookup): AddedAttributes {
  const terms = termsIn(text);
  const unnamed = dataset.attributes.filter(
    (attribute): attribute is Groups =>
      attribute.kind === 'groups' &&
      attribute.labels.some((id) => terms.has(id)) &&
      attribute.labels.every((id, s) => [undefined, '', id].includes(attribute.descriptions?.[s])),
  );
  if (unnamed.length === 0)
    throw new ReadError(
      'This is an ontology, which names no nodes. Add a GAF or a table with its terms first.',
    );
  const unknown = unnamed.flatMap(({ labels }) => labels.filter((id) => !terms.has(id))).length;
  return {
    attributes: unnamed.map((attribute) => completed(attribute, terms)),
    matched: new Set(unnamed.flatMap(({ members }) => members.flat())).size,
    total: nodeCount,
    notices: unknown > 0 ? [`The ontology lacks ${counted(unknown, 'term')}, which stay as they were.`] : [],
  };
}
