import { inStretches } from '../../stretches.ts';
import type { Task } from '../../task.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import { KN } from './knobs.ts';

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
  dispersion: number;
}

/** Explains every link by the modules that its ends share, or by chance: one step of expectation–maximisation. */
export function* surveyLinks(
  evidence: Evidence,
  beliefs: Beliefs,
  mixing: number,
  last?: Survey,
): Task<Survey> {
  const { network, worth, totalVolume } = evidence;
  const { source, target, linkCount } = network;
  const { sole, count, module, share } = beliefs;
  const stray = last?.stray ?? new Float64Array(linkCount);
  const explained = last?.explained.fill(0) ?? new Float64Array(share.length);
  const inside = new Float64Array(beliefs.moduleCount);
  const lift = beliefs.volume.map((volume) => ((1 - mixing) * totalVolume) / volume);
  const slotOfSource = new Int32Array(SLOTS);
  const slotOfTarget = new Int32Array(SLOTS);
  let strayWorth = 0;

  const explain = (e: number): number => {
    const u = source[e];
    const v = target[e];
    if (sole[u] >= 0 && sole[v] >= 0 && sole[u] !== sole[v]) return 1;
    let shared = 0;
    let rate = mixing;
    for (let s = u * SLOTS, end = s + count[u]; s < end; s++) {
      const t = beliefs.find(v, module[s]);
      if (t < 0) continue;
      slotOfSource[shared] = s;
      slotOfTarget[shared++] = t;
      rate += lift[module[s]] * share[s] * share[t];
    }
    for (let i = 0; i < shared; i++) {
      const s = slotOfSource[i];
      const t = slotOfTarget[i];
      const part = (worth[e] * (mixing + lift[module[s]]) * share[s] * share[t]) / rate;
      inside[module[s]] += part;
      explained[s] += part;
      explained[t] += part;
    }
    return mixing / rate;
  };
  yield* inStretches(linkCount, (first, end) => {
    let total = 0;
    for (let e = first; e < end; e++) {
      stray[e] = explain(e);
      total += worth[e] * stray[e];
    }
    strayWorth += total;
  });
  const found = (2 * strayWorth) / totalVolume;
  let dispersion = 1;
  const m = Math.min(KN.cap, Math.max(KN.floor, found));
  if (KN.phi) {
    let a = 0;
    for (let v = 0; v < count.length; v++) {
      let z = evidence.volume[v];
      for (let s = v * SLOTS; s < v * SLOTS + count[v]; s++) z -= explained[s];
      a += (z - found * evidence.volume[v]) ** 2;
    }
    dispersion = a / (m * (1 - m) * totalVolume);
  }
  return { mixing: m, stray, explained, inside, dispersion };
}
