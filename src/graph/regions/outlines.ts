import type { Task } from '../../engine/core/task.ts';
import { boxesMeet, distance, pointsOf } from '../geometry.ts';
import { type Pies, SLICES } from '../scene.ts';
import { cutBack } from './borders.ts';
import { type Outline, type Region, regionAround } from './outline.ts';

/** Per module, in rising order, the nodes whose share of it is at least `cutoff` times their largest. */
export function membersOf({ module, share }: Pies, moduleCount: number, cutoff: number): number[][] {
  const members = Array.from({ length: moduleCount }, (): number[] => []);
  for (let first = 0; first < module.length; first += SLICES) {
    // Shares are single precision, which must not push an exact tie under the cut-off.
    const least = cutoff * share[first] * (1 - 1e-6);
    for (let at = first; at < first + SLICES && module[at] >= 0 && share[at] >= least; at++) {
      members[module[at]].push(first / SLICES);
    }
  }
  return members;
}

/** In spacings. */
const GUEST_REACH = 4;

/**
 * Leaves out the members that belong mainly elsewhere and lie far from the module's own. In a large network they
 * are strewn everywhere, and would stretch each outline over all the others. Their pies still show their shares.
 */
function withoutFarGuests(
  nodes: number[],
  guests: number[],
  positions: Float32Array,
  spacing: number,
): number[] {
  const isGuest = new Set(guests);
  const own = nodes.filter((node) => !isGuest.has(node));
  if (own.length < 2) return nodes;
  return nodes.filter(
    (node) =>
      !isGuest.has(node) || own.some((other) => distance(positions, node, other) <= GUEST_REACH * spacing),
  );
}

/** Past this many, outlines that are not on show are forgotten. */
const MOST_KEPT = 4000;

interface Known {
  id: number;
  region: Region;
  /** As last cut back, and from which neighbours. */
  outline?: Outline;
  rivals?: string;
}

/** The outlines for one layout, kept by member set: merging renumbers modules but changes few. */
export class Outlines {
  private readonly known = new Map<string, Known>();
  private readonly positions: Float32Array;
  private readonly spacing: number;
  private made = 0;

  constructor(positions: Float32Array, spacing: number) {
    this.positions = positions;
    this.spacing = spacing;
  }

  /**
   * Puts each module's outline into `found`: those seen before at once, the others as the task runs. A module of
   * one node has none, and those of modules that share no member do not overlap. `moved` is the layout after dragging,
   * and `pies` tell which members have their main module elsewhere.
   */
  *find(
    members: number[][],
    found: (Outline | undefined)[],
    moved = this.positions,
    pies?: Pies,
  ): Task<void> {
    const guests = members.map((nodes, module) =>
      pies ? nodes.filter((node) => pies.module[node * SLICES] !== module) : [],
    );
    const keys = members.map((nodes, module) => `${this.keyOf(nodes, moved)}+${guests[module]}`);
    if (this.known.size > MOST_KEPT) {
      const wanted = new Set(keys);
      for (const key of this.known.keys()) if (!wanted.has(key)) this.known.delete(key);
    }
    const all = keys.map((key) => this.known.get(key));
    for (const [module, known] of all.entries()) found[module] = known?.outline;
    for (const [module, nodes] of members.entries()) {
      if (all[module] || nodes.length < 2) continue;
      const taken = withoutFarGuests(nodes, guests[module], moved, this.spacing);
      const region = yield* regionAround(pointsOf(moved, taken), this.spacing);
      all[module] = { id: this.made++, region };
      this.known.set(keys[module], all[module]);
    }
    const memberOf = new Int32Array(moved.length / 2).fill(-1);
    for (const [module, own] of all.entries()) {
      if (!own) continue;
      for (const node of members[module]) memberOf[node] = module;
      const rivals = all.filter(
        (other, k): other is Known =>
          other !== undefined &&
          boxesMeet(own.region.box, other.region.box) &&
          !members[k].some((node) => memberOf[node] === module),
      );
      const ids = rivals
        .map(({ id }) => id)
        .sort()
        .join();
      if (own.rivals !== ids) {
        own.outline = yield* cutBack(
          own.region,
          rivals.map(({ region }) => region),
          this.spacing,
        );
        own.rivals = ids;
      } else if (module % 64 === 0) yield module / all.length;
      found[module] = own.outline;
    }
  }

  private keyOf(nodes: number[], moved: Float32Array): string {
    const { positions } = this;
    if (moved === positions) return nodes.join();
    const stays = (at: number): boolean => moved[at] === positions[at] && moved[at + 1] === positions[at + 1];
    return nodes
      .map((node) => (stays(2 * node) ? node : `${node}@${moved[2 * node]} ${moved[2 * node + 1]}`))
      .join();
  }
}
