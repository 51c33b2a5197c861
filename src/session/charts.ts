import type { ModuleNames } from '../formats/view.ts';
import { NO_COLOUR } from '../graph/colours.ts';
import { type Layer, moduleRef, nameModules, rowEntries } from './layer.ts';
import type { ModuleRef } from './messages.ts';
import { bySize } from './module-summary.ts';

export interface Flow {
  /** The small modules of a level are drawn as one, with the key -1. */
  nodes: (ModuleRef & { level: number })[];
  links: { source: number; target: number; value: number }[];
}

const FLOW_LEVELS = 4;
const FLOW_MODULES = 9;

/** How the modules around the level on screen pass their size to the levels above. */
export async function flow(shown: Layer, names: ModuleNames): Promise<Flow> {
  const levels = await shown.hierarchy.levels();
  const first = Math.max(0, Math.min(shown.level, levels.length - FLOW_LEVELS));
  const hierarchy: Flow = { nodes: [], links: [] };
  let below: { layer: Layer; slot: Int32Array } | null = null;
  for (let level = first; level < Math.min(levels.length, first + FLOW_LEVELS); level++) {
    const layer = nameModules(await shown.hierarchy.layer(level), names);
    const order = bySize(layer.summary);
    const named = order.length > FLOW_MODULES + 1 ? FLOW_MODULES : order.length;
    const slot = new Int32Array(order.length).fill(hierarchy.nodes.length + named);
    for (const k of order.slice(0, named))
      slot[k] = hierarchy.nodes.push({ ...moduleRef(layer, k), level }) - 1;
    const rest = order.length - named;
    if (rest > 0)
      hierarchy.nodes.push({
        key: -1,
        name: `${rest.toLocaleString('en-US')} others`,
        colour: NO_COLOUR,
        level,
      });
    const links = new Map<string, Flow['links'][number]>();
    for (const [k, source] of below?.slot.entries() ?? []) {
      const row = rowEntries(levels[level].strengths, k);
      const factor = (below?.layer.summary.size[k] ?? 0) / row.reduce((total, [, value]) => total + value, 0);
      for (const [above, value] of row) {
        const link = links.get(`${source}:${slot[above]}`) ?? { source, target: slot[above], value: 0 };
        link.value += factor * value;
        links.set(`${source}:${slot[above]}`, link);
      }
    }
    hierarchy.links.push(...links.values());
    below = { layer, slot };
  }
  return hierarchy;
}
