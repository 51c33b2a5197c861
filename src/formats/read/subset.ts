// Keeping part of a network: its heavier links, or its largest component.
import { createNetwork, type Network } from '../../engine/core/network.ts';
import type { Attribute, Dataset } from '../dataset.ts';

export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  return new Int32Array(count).map((_, i) => i).filter(test);
}

function withLinks(
  network: Network,
  links: Int32Array,
  nodeCount: number,
  rename: (v: number) => number,
): Network {
  const pick = (values: Float64Array): Float64Array =>
    new Float64Array(links.length).map((_, i) => values[links[i]]);
  const { source, target, weight, arcs } = network;
  return createNetwork(nodeCount, {
    source: links.map((e) => rename(source[e])),
    target: links.map((e) => rename(target[e])),
    weight: pick(weight),
    arcs: arcs && { forward: pick(arcs.forward), backward: pick(arcs.backward) },
  });
}

export function dropLightLinks(network: Network, minWeight: number): Network {
  const links = indicesWhere(network.linkCount, (e) => network.weight[e] >= minWeight);
  return withLinks(network, links, network.nodeCount, (v) => v);
}

/** The nodes of the component with most nodes, and then most links, in rising order. */
function largestComponent({ nodeCount, offset, neighbour }: Network): Int32Array {
  const queue = new Int32Array(nodeCount);
  const seen = new Uint8Array(nodeCount);
  let best = { first: 0, size: 0, ends: 0 };
  for (let start = 0, end = 0; start < nodeCount; start++) {
    if (seen[start]) continue;
    const first = end;
    let ends = 0;
    seen[start] = 1;
    queue[end++] = start;
    for (let i = first; i < end; i++) {
      for (let k = offset[queue[i]]; k < offset[queue[i] + 1]; k++, ends++) {
        if (seen[neighbour[k]]) continue;
        seen[neighbour[k]] = 1;
        queue[end++] = neighbour[k];
      }
    }
    const size = end - first;
    if (size > best.size || (size === best.size && ends > best.ends)) best = { first, size, ends };
  }
  return queue.slice(best.first, best.first + best.size).sort();
}

function attributeOn(attribute: Attribute, nodes: Int32Array, renamed: Int32Array): Attribute {
  switch (attribute.kind) {
    case 'number':
      return { ...attribute, values: Float64Array.from(nodes, (v) => attribute.values[v]) };
    case 'text':
      return { ...attribute, values: Array.from(nodes, (v) => attribute.values[v]) };
    case 'groups': {
      const members = attribute.members.map((group) => group.map((v) => renamed[v]).filter((v) => v >= 0));
      return { ...attribute, members };
    }
  }
}

/** Keeps some nodes, given in rising order. `linksOf` gets the new number of each node, or −1. */
export function keepNodes(
  { names, positions, attributes, kinds, ids }: Dataset,
  nodes: Int32Array,
  linksOf: (renamed: Int32Array) => Network,
): Dataset {
  const renamed = new Int32Array(names.length).fill(-1);
  for (const [i, v] of nodes.entries()) renamed[v] = i;
  return {
    network: linksOf(renamed),
    ...(kinds && { kinds: { ...kinds, of: Uint8Array.from(nodes, (v) => kinds.of[v]) } }),
    ...(ids && { ids: Array.from(nodes, (v) => ids[v]) }),
    names: Array.from(nodes, (v) => names[v]),
    positions:
      positions && new Float32Array(2 * nodes.length).map((_, i) => positions[2 * nodes[i >> 1] + (i & 1)]),
    attributes: attributes.map((attribute) => attributeOn(attribute, nodes, renamed)),
  };
}

export function keepLargestComponent(dataset: Dataset): Dataset {
  const { network } = dataset;
  const nodes = largestComponent(network);
  return keepNodes(dataset, nodes, (renamed) => {
    const links = indicesWhere(network.linkCount, (e) => renamed[network.source[e]] >= 0);
    return withLinks(network, links, nodes.length, (v) => renamed[v]);
  });
}
