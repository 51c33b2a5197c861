import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';

/** How the current modules account for the links. */
export interface Survey {
  /** The fraction of links that chance placed, whatever the modules. */
  mixing: number;
  /** Per link, the probability that it is such a link. */
  stray: Float64Array;
  /** Per slot of the beliefs, the worth of the node's links that the module accounts for. */
  explained: Float64Array;
  /** Per module, the worth of the links that it accounts for. */
  inside: Float64Array;
}

const FIRST_MIXING = 0.5;
/** With less mixing any stray link would make a member; with more, the links would count for too little. */
const LEAST_MIXING = 0.15;
const MOST_MIXING = 0.7;

/**
 * Explains every link by the modules that its ends share, or by chance: one step of expectation–maximisation.
 * Takes over the arrays of the last survey.
 */
export function* surveyLinks(evidence: Evidence, beliefs: Beliefs, last?: Survey): Task<Survey> {
  const { network, worth, totalVolume } = evidence;
  const { source, target, linkCount } = network;
  const { sole, count, module, share } = beliefs;
  const mixing = last?.mixing ?? FIRST_MIXING;
  const stray = last?.stray ?? new Float64Array(linkCount);
  const explained = last?.explained.fill(0) ?? new Float64Array(share.length);
  const inside = new Float64Array(beliefs.moduleCount);
  const lift = beliefs.volume.map((volume) => ((1 - mixing) * totalVolume) / volume);
  // Links come by rising source, so a slot from `source * SLOTS` up is the current source's.
  const slotOf = new Int32Array(beliefs.moduleCount).fill(-1);
  let strayWorth = 0;

  const explain = (e: number, own: number): number => {
    const v = target[e];
    if (sole[v] >= 0 && slotOf[sole[v]] < own) return 1;
    const first = v * SLOTS;
    const end = first + count[v];
    let rate = mixing;
    for (let t = first; t < end; t++) {
      const s = slotOf[module[t]];
      if (s >= own) rate += lift[module[t]] * share[s] * share[t];
    }
    if (rate === mixing) return 1;
    for (let t = first; t < end; t++) {
      const s = slotOf[module[t]];
      if (s < own) continue;
      const part = (worth[e] * (mixing + lift[module[t]]) * share[s] * share[t]) / rate;
      inside[module[t]] += part;
      explained[s] += part;
      explained[t] += part;
    }
    return mixing / rate;
  };
  yield* inStretches(linkCount, (first, end) => {
    let total = strayWorth;
    for (let e = first, u = -1; e < end; e++) {
      if (source[e] !== u) {
        u = source[e];
        for (let s = u * SLOTS; s < u * SLOTS + count[u]; s++) slotOf[module[s]] = s;
      }
      stray[e] = explain(e, u * SLOTS);
      total += worth[e] * stray[e];
    }
    strayWorth = total;
  });
  const found = (2 * strayWorth) / totalVolume;
  return { mixing: Math.min(MOST_MIXING, Math.max(LEAST_MIXING, found)), stray, explained, inside };
}
