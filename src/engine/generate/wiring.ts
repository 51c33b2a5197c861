import { type Random, shuffle } from '../core/random.ts';

const ATTEMPTS = 40;

/** Builds a simple network at random from loose link ends. */
export class Wiring {
  private readonly nodeCount: number;
  private readonly random: Random;
  private readonly taken = new Set<number>();

  constructor(nodeCount: number, random: Random) {
    this.nodeCount = nodeCount;
    this.random = random;
  }

  /**
   * Pairs up `ends`, which names a node once for each link it wants. A loop, a repeat or a pair that is not
   * `allowed` swaps ends with a link already made; the few that find no such link are left out.
   */
  join(ends: number[], allowed: (u: number, v: number) => boolean = () => true): [number, number][] {
    shuffle(ends, this.random);
    return this.pairUp(ends, allowed, false);
  }

  /** The same for a two-mode network: each link has one end from either list. */
  joinSides(left: number[], right: number[]): [number, number][] {
    shuffle(left, this.random);
    shuffle(right, this.random);
    const ends = left.slice(0, right.length).flatMap((u, i) => [u, right[i]]);
    return this.pairUp(ends, () => true, true);
  }

  private pairUp(
    ends: number[],
    allowed: (u: number, v: number) => boolean,
    keepsSides: boolean,
  ): [number, number][] {
    const isFree = (u: number, v: number): boolean =>
      u !== v && !this.taken.has(this.key(u, v)) && allowed(u, v);
    const links: [number, number][] = [];
    const refused: [number, number][] = [];
    for (let i = 0; i + 1 < ends.length; i += 2) {
      const free = isFree(ends[i], ends[i + 1]);
      if (free) this.taken.add(this.key(ends[i], ends[i + 1]));
      (free ? links : refused).push([ends[i], ends[i + 1]]);
    }
    for (const [u, v] of refused) {
      for (let attempt = 0; attempt < ATTEMPTS && links.length > 0; attempt++) {
        const at = Math.floor(this.random() * links.length);
        const side = keepsSides ? 1 : attempt % 2;
        const x = links[at][side];
        const y = links[at][1 - side];
        if (!isFree(u, x) || !isFree(v, y)) continue;
        this.taken.delete(this.key(x, y));
        this.taken.add(this.key(u, x)).add(this.key(v, y));
        links[at] = [u, x];
        links.push(keepsSides ? [y, v] : [v, y]);
        break;
      }
    }
    return links;
  }

  private key(u: number, v: number): number {
    return Math.min(u, v) * this.nodeCount + Math.max(u, v);
  }
}
