// The definitions, written out with no thought for speed.
import type { Network } from '../../core/network.ts';
import { equal } from '../../core/numbers.ts';
import type { LandscapeSpec, ZoneMethod } from '../spec.ts';

function linksOf({ source, target, weight, arcs }: Network) {
  return Array.from(weight, (w, e) => ({
    u: source[e],
    v: target[e],
    w,
    forward: arcs?.forward[e] ?? w,
    backward: arcs?.backward[e] ?? w,
  }));
}

export function naiveZone(network: Network, method: ZoneMethod, start: number): number[] {
  const links = linksOf(network);
  const zone = new Set(method === 'linkland' ? [links[start].u, links[start].v] : [start]);
  for (;;) {
    let inside = 0;
    const pulls = new Map<number, number>();
    for (const { u, v, w } of links) {
      if (zone.has(u) && zone.has(v)) inside += w;
      else if (zone.has(u)) pulls.set(v, (pulls.get(v) ?? 0) + w);
      else if (zone.has(v)) pulls.set(u, (pulls.get(u) ?? 0) + w);
    }
    const density = inside / zone.size;
    const best = Math.max(0, ...pulls.values());
    const passes =
      method === 'linkland'
        ? best > density || equal(best, density)
        : best > density && !equal(best, density);
    if (!passes) return [...zone].sort((a, b) => a - b);
    for (const [node, pull] of pulls) if (equal(pull, best)) zone.add(node);
  }
}

/** Heights from the zone of every start, however those were found. */
export function heightsOfZones(
  network: Network,
  method: ZoneMethod,
  zoneOf: (start: number) => Iterable<number>,
): number[] {
  const links = linksOf(network);
  const heights = links.map(() => 0);
  const gains = method === 'linkland' ? network.weight : new Float64Array(network.nodeCount).fill(1);
  gains.forEach((gain, start) => {
    const zone = new Set(zoneOf(start));
    links.forEach(({ u, v, w }, e) => {
      if (zone.has(u) && zone.has(v)) heights[e] += gain * w;
    });
  });
  return heights;
}

function naivePerturLand(network: Network, { x, higher }: LandscapeSpec): number[] {
  const links = linksOf(network);
  const arcs = links
    .flatMap(({ u, v, forward, backward }) => [
      { from: u, to: v, w: forward },
      { from: v, to: u, w: backward },
    ])
    .filter(({ w }) => w > 0);
  const heaviest = Math.max(...arcs.map(({ w }) => w));
  const leaving = (node: number) =>
    arcs.filter(({ from }) => from === node).reduce((total, { w }) => total + w, 0);
  const factors = arcs.map(({ from, w }) => (higher ? w / leaving(from) : x * (w / heaviest)));
  const total = new Float64Array(network.nodeCount);
  for (let start = 0; start < network.nodeCount; start++) {
    const size = new Float64Array(network.nodeCount);
    size[start] = 1;
    for (let changed = true; changed; ) {
      changed = false;
      arcs.forEach(({ from, to }, a) => {
        if (size[from] * factors[a] <= size[to]) return;
        size[to] = size[from] * factors[a];
        changed = true;
      });
    }
    for (const node of size.keys()) total[node] += size[node];
  }
  return links.map(({ u, v, forward, backward }) => total[u] * forward + total[v] * backward);
}

export function naiveLandscape(network: Network, spec: LandscapeSpec): number[] {
  const { method } = spec;
  if (method === 'edgeweight') return [...network.weight];
  if (method === 'perturland') return naivePerturLand(network, spec);
  return heightsOfZones(network, method, (start) => naiveZone(network, method, start));
}

export function naiveEmphasis(network: Network, power: number): number[] {
  const links = linksOf(network);
  const around = (node: number) => links.flatMap(({ u, v }) => (u === node ? [v] : v === node ? [u] : []));
  return links.map(({ u, v, w }) => {
    const [a, b] = [around(u), around(v)];
    const common = a.filter((node) => b.includes(node)).length;
    return w * ((common + 2) / Math.sqrt((a.length + 1) * (b.length + 1))) ** power;
  });
}
