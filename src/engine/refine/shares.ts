import { RowBuilder, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { MIXING, SHARES } from './constants.ts';
import { type Graph, type ModuleGraph, spreadRow } from './graph.ts';
import { LinkTally } from './link-tally.ts';
import type { Memberships } from './memberships.ts';
import { quickPower } from './quick-log.ts';

/** Beyond these odds a few more links change nothing. */
const CERTAIN = 1e4;

/** Sets each node's outside links against those of the other nodes of its main module, its home. */
class Sharer {
  private readonly graph: Graph;
  private readonly homes: ModuleGraph;
  private readonly tally: LinkTally;
  private readonly homeLinks: Float64Array;

  constructor(graph: Graph, memberships: Memberships, homes: ModuleGraph) {
    this.graph = graph;
    this.homes = homes;
    this.tally = new LinkTally(graph, memberships);
    this.homeLinks = new Float64Array(homes.nodeCount);
  }

  /**
   * How much outside links bunch: the probability that a node's link follows another of its links into the same
   * module, beyond what its home makes likely. It is 0 where they fall by chance.
   */
  bunching(): number {
    const { graph, homes, tally } = this;
    const step = Math.ceil(graph.neighbour.length / 2 / SHARES.sampleLinks);
    let excess = 0;
    let room = 0;
    for (let home = 0; home < homes.nodeCount; home += step) {
      this.eachNode(home, true, (node, degree) => {
        if (degree < 2) return;
        room += degree;
        for (let c = 0; c < tally.count; c++) {
          const m = tally.modules[c];
          if (tally.links[m] > 0)
            excess += (2 * tally.pairs[m]) / (degree - 1) - tally.links[m] * this.usual(home, node, m);
        }
      });
    }
    return excess > 0 ? excess / room : 0;
  }

  /** Adds a row for each node of a module. */
  addRows(home: number, bunching: number | null, rows: RowBuilder): void {
    const { tally } = this;
    const { modules, amount, links } = tally;
    this.eachNode(home, false, (node) => {
      let top = 0;
      for (let c = 0; c < tally.count; c++)
        if (links[modules[c]] === 0) top = Math.max(top, amount[modules[c]]);
      let most = 0;
      for (let c = 0; c < tally.count; c++) {
        const m = modules[c];
        const trust = links[m] === 0 ? 1 : bunching === null ? 0 : this.trust(home, node, m, bunching);
        if (trust > 0 && amount[m] < top) amount[m] *= quickPower(top / amount[m], SHARES.levelling * trust);
        if (trust < 1) amount[m] *= trust + (1 - trust) * this.byChance(home, m);
        if (amount[m] > most) most = amount[m];
      }
      for (let c = 0; c < tally.count; c++) {
        if (amount[modules[c]] >= SHARES.least * most) rows.add(modules[c], amount[modules[c]]);
      }
      rows.endRow();
    });
  }

  /** What the tallied node's links into a module count if they fell by chance. */
  private byChance(home: number, module: number): number {
    const { graph, homes, tally } = this;
    // Where chance alone sends several links into every module, as in a dense network, those say nothing.
    const expected =
      (tally.outside * homes.volume[module]) / (graph.totalVolume - homes.volume[home] + 1) - 1;
    return SHARES.byChance * (expected > 0 ? Math.max(SHARES.trace, 1 - expected / tally.links[module]) : 1);
  }

  /** How surely the tallied node's outside links into a module did not fall by chance, from 0 to 1. */
  private trust(home: number, node: number, module: number, bunching: number): number {
    const { graph, homes, tally } = this;
    const links = tally.links[module];
    if (links <= 1) return 0;
    const usual = this.usual(home, node, module);
    const unusual = Math.max(
      0,
      1 - (SHARES.beyondUsual * usual * graph.volume[node]) / tally.evidence[module],
    );
    const bunched = unusual * followed(links, usual, bunching);
    // A node that is tied to a module as its own nodes are is one of them, whatever the rest of the network does.
    const tied = (tally.evidence[module] * homes.size[module]) / (2 * homes.inside[module] + 1);
    return Math.max(bunched, Math.min(1, links - 1) * Math.min(1, tied) ** 2);
  }

  private eachNode(home: number, outsideOnly: boolean, visit: (node: number, degree: number) => void): void {
    const { graph, homes } = this;
    spreadRow(homes, home, this.homeLinks, 1);
    for (let at = homes.start[home]; at < homes.start[home + 1]; at++) {
      const node = homes.nodes[at];
      this.tally.load(node, outsideOnly);
      visit(node, graph.offset[node + 1] - graph.offset[node]);
    }
    spreadRow(homes, home, this.homeLinks, 0);
  }

  /** The part of their links that the others at home send to a module, and no less than chance would. */
  private usual(home: number, node: number, module: number): number {
    const { graph, homes } = this;
    const others =
      (this.homeLinks[module] - this.tally.evidence[module]) / (homes.volume[home] - graph.volume[node] + 1);
    return Math.max(others, (MIXING.least * (homes.volume[module] + graph.volume[node])) / graph.totalVolume);
  }
}

/** The probability that so many links into one module followed each other there. */
function followed(links: number, usual: number, bunching: number): number {
  // How many times likelier so many links are if links follow each other (a Pólya urn) than if they do not.
  let ratio = 1;
  for (let j = 1; j < links && ratio < CERTAIN; j++)
    ratio *= 1 + (Math.min(1, links - j) * j * bunching) / usual;
  return 1 - 1 / ratio;
}

/**
 * Divides each node among the modules that its links lead into. Outside links count less, unless overlap is broad
 * and they are too many for chance. Row r is that of the node `homes.nodes[r]`.
 */
export function* findShares(
  graph: Graph,
  memberships: Memberships,
  homes: ModuleGraph,
  isBroad: boolean,
): Task<SparseRows> {
  const sharer = new Sharer(graph, memberships, homes);
  const bunching = isBroad ? sharer.bunching() : null;
  const rows = new RowBuilder(homes.nodeCount, 4 * graph.nodeCount);
  const stretches = inStretches(homes.nodeCount, (first, end) => {
    for (let home = first; home < end; home++) sharer.addRows(home, bunching, rows);
  });
  yield* within(stretches, 0.1, 1);
  return rows.build();
}
