import { TOLERANCE } from '../core/numbers.ts';
import type { Beliefs } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import type { Survey } from './survey.ts';

/** How many times its entropy a node's label costs in a network without triangles. */
const LABEL_PRICE = 1.3;
/** How many times as much a join's loss of density counts at a fineness of 1. */
const FINEST_RESOLUTION = 5;

/** Prices the joining of modules by description length, and keeps their totals as they join. */
export class Ledger {
  readonly volume: Float64Array;
  private readonly size: Float64Array;
  private readonly inside: Float64Array;
  private readonly evidence: Evidence;
  private readonly mixing: number;
  private readonly resolution: number;
  private readonly labelPrice: number;

  constructor(evidence: Evidence, beliefs: Beliefs, survey: Survey, fineness: number) {
    this.evidence = evidence;
    this.volume = beliefs.volume.slice(0, beliefs.moduleCount);
    this.size = beliefs.size.slice(0, beliefs.moduleCount);
    this.inside = survey.inside.slice();
    this.mixing = survey.mixing;
    // Squared, as sparse networks break up at the first rise.
    this.resolution = FINEST_RESOLUTION ** (fineness * fineness);
    // Triangles tell of modules in a way that the model does not see, so they make small modules cheaper.
    this.labelPrice = LABEL_PRICE * (1 - evidence.clustering) ** 2;
  }

  /** Whether two modules have more links between them than chance would give. */
  attract(a: number, b: number, links: number): boolean {
    const expected = (this.volume[a] * this.volume[b]) / this.evidence.totalVolume;
    return links > expected * (1 + TOLERANCE);
  }

  /** The nats saved by joining two modules, given their entries in the contacts. */
  gain(a: number, b: number, stray: number, division: number): number {
    const { volume, size, inside } = this;
    const members = size[a] + size[b];
    const lift = this.lift(volume[a] + volume[b]);
    const explained = stray * Math.log(lift / this.mixing) + division;
    const labels = size[a] * Math.log(members / size[a]) + size[b] * Math.log(members / size[b]);
    const dilution =
      inside[a] * Math.log(this.lift(volume[a]) / lift) + inside[b] * Math.log(this.lift(volume[b]) / lift);
    const fullness =
      this.fullness(inside[a], size[a]) +
      this.fullness(inside[b], size[b]) -
      this.fullness(inside[a] + inside[b] + stray, members);
    return explained + this.labelPrice * labels - this.resolution * (dilution + fullness);
  }

  /** Adds module `a` to module `into`. */
  join(a: number, into: number, stray: number): void {
    this.volume[into] += this.volume[a];
    this.size[into] += this.size[a];
    this.inside[into] += this.inside[a] + stray;
  }

  /** How many times likelier than at random a link is inside a module of this volume. */
  private lift(volume: number): number {
    return this.mixing + ((1 - this.mixing) * this.evidence.totalVolume) / volume;
  }

  /** The log-likelihood that a module gains because a pair has at most one link: nothing if sparse, much for a clique. */
  private fullness(inside: number, size: number): number {
    const pairs = (size * (size - 1)) / 2;
    if (pairs <= 0) return 0;
    const density = inside / this.evidence.meanWorth / pairs;
    return density >= 1 ? pairs : pairs * (density + (1 - density) * Math.log(1 - density));
  }
}
