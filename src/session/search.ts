import { type Layer, moduleRef, nodeRef } from './layer.ts';
import type { ModuleRef, NodeRef } from './messages.ts';
import { mainOf } from './module-summary.ts';

export interface Found {
  nodes: (NodeRef & { main: ModuleRef | null })[];
  modules: ModuleRef[];
  total: number;
}

/** Without case or accents. */
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const plainNames = new WeakMap<string[], string[]>();

/** Whole names first, then those that start with the text, then the rest. */
function matches(names: string[], wanted: string): number[] {
  const plainer = plainNames.get(names) ?? names.map(plain);
  plainNames.set(names, plainer);
  const ranks: number[][] = [[], [], []];
  plainer.forEach((name, i) => {
    const at = name.indexOf(wanted);
    if (at >= 0) ranks[at > 0 ? 2 : Number(name !== wanted)].push(i);
  });
  return ranks.flat();
}

export function search(layer: Layer, text: string): Found {
  const wanted = plain(text.trim());
  const nodes = matches(layer.dataset.names, wanted);
  const modules = matches(layer.names, wanted);
  return {
    nodes: nodes.slice(0, 8).map((v) => {
      const main = mainOf(layer.summary, v);
      return { ...nodeRef(layer, v), main: main < 0 ? null : moduleRef(layer, main) };
    }),
    modules: modules.slice(0, 4).map((k) => moduleRef(layer, k)),
    total: nodes.length + modules.length,
  };
}
