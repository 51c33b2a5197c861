// Networks with two kinds of node, and their projection onto one kind.
import { degree, type Network } from '../../engine/core/network.ts';
import { counted } from '../../engine/core/numbers.ts';
import { networkFromRecords, Records } from '../../engine/core/records.ts';
import { type Dataset, type NodeKinds, ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { checkLimit } from './limits.ts';
import { indicesWhere, keepNodes } from './subset.ts';
import { quoted } from './wording.ts';

/** Pairs of links with a node in common, each of which costs a step. */
const MOST_PATHS = 2e9;

/** The kinds by an attribute with two values that every link joins, as NetworkX and igraph mark them. */
function kindsByAttribute({ network, attributes }: Dataset): NodeKinds | undefined {
  for (const attribute of attributes) {
    if (attribute.kind === 'groups' || !/^(?:bipartite|(?:node.?)?(?:type|kind)|mode)$/i.test(attribute.name))
      continue;
    const values = Array.from<string | number | null, string>(attribute.values, String);
    const [first, second, third] = [...new Set(values)].sort();
    if (second === undefined || third !== undefined) continue;
    const of = Uint8Array.from(values, (value) => Number(value === second));
    if (network.source.some((u, e) => of[u] === of[network.target[e]])) continue;
    return { of, names: /^(?:\d|false$)/i.test(first) ? ['first', 'second'] : [first, second] };
  }
  return undefined;
}

function sharedNeighbours(network: Network, nodes: Int32Array, renamed: Int32Array): Network {
  const { offset, neighbour } = network;
  let paths = 0;
  for (let v = 0; v < network.nodeCount; v++) if (renamed[v] < 0) paths += degree(network, v) ** 2;
  if (paths > MOST_PATHS)
    throw new ReadError(
      'The projection is too large, as some nodes of the other kind have very many links.',
      { option: 'project' },
    );
  const records = new Records();
  const shared = new Int32Array(nodes.length);
  for (const [u, node] of nodes.entries()) {
    const met: number[] = [];
    for (const between of neighbour.subarray(offset[node], offset[node + 1])) {
      for (let k = offset[between]; k < offset[between + 1] && renamed[between] < 0; k++) {
        const v = renamed[neighbour[k]];
        if (v > u && shared[v]++ === 0) met.push(v);
      }
    }
    checkLimit('links', records.count + met.length);
    for (const v of met) {
      records.add(u, v, shared[v], false);
      shared[v] = 0;
    }
  }
  return networkFromRecords(nodes.length, records).network;
}

/** Settles the kinds of node, and applies the option that keeps one of them. */
export function projected(whole: Dataset, { options, notices, preview, treatment }: Draft): Dataset {
  const { kinds: marked, ...plain } = whole;
  const kinds = options.twoMode === false ? undefined : (marked ?? kindsByAttribute(whole));
  if (!kinds) {
    if (!options.project) return plain;
    throw new ReadError('Only a network with two kinds of node can be projected.', { option: 'twoMode' });
  }
  const sides = [0, 1].map((kind) => indicesWhere(kinds.of.length, (v) => kinds.of[v] === kind));
  treatment.kinds = kinds.names.map((name, kind) => ({ name, nodes: sides[kind].length }));
  if (!options.project) return { ...plain, kinds };
  const kind = Number(options.project === 'second');
  const kept = keepNodes(plain, sides[kind], (renamed) =>
    sharedNeighbours(whole.network, sides[kind], renamed),
  );
  if (kept.network.linkCount === 0)
    throw new ReadError(`No two nodes of the kind ${quoted(kinds.names[kind])} share a neighbour.`, {
      option: 'project',
    });
  preview.settings.project = options.project;
  const weighted = whole.network.weight.some((weight) => weight !== whole.network.weight[0]);
  notices.push(
    `Left out ${counted(sides[1 - kind].length, 'node')} of the kind ${quoted(kinds.names[1 - kind])}. A link’s weight is the number of them that its ends share${weighted ? ', whatever the weights in the file' : ''}.`,
  );
  return { ...kept, attributes: kept.attributes.filter(({ name }) => name !== 'mode') };
}
