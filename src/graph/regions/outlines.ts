import type { Task } from '../../engine/core/task.ts';
import { pointsOf } from '../geometry.ts';
import { type Pies, SLICES } from '../scene.ts';
import { type Outline, outlineAround } from './outline.ts';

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

/** Past this many, outlines that are not on show are forgotten. */
const MOST_KEPT = 8000;

/** The outlines for one set of positions, kept by member set: merging renumbers modules but changes few. */
export class Outlines {
  private readonly known = new Map<string, Outline>();
  private readonly positions: Float32Array;
  private readonly spacing: number;

  constructor(positions: Float32Array, spacing: number) {
    this.positions = positions;
    this.spacing = spacing;
  }

  /**
   * Puts each module's outline into `found`: those seen before at once, the others as the task runs. A
   * module of one node has none.
   */
  *find(members: number[][], found: (Outline | undefined)[]): Task<void> {
    const keys = members.map((nodes) => nodes.join());
    if (this.known.size > MOST_KEPT) {
      const wanted = new Set(keys);
      for (const key of this.known.keys()) if (!wanted.has(key)) this.known.delete(key);
    }
    keys.forEach((key, module) => {
      found[module] = this.known.get(key);
    });
    for (const [module, nodes] of members.entries()) {
      if (found[module] || nodes.length < 2) continue;
      const outline = yield* outlineAround(pointsOf(this.positions, nodes), this.spacing);
      this.known.set(keys[module], outline);
      found[module] = outline;
    }
  }
}
