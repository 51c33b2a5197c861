import type { Network } from '../engine/core/network.ts';
import { type SparseRows, transpose } from '../engine/core/sparse.ts';
import type { Task } from '../engine/core/task.ts';
import { moduleMeasures, nodeMeasures } from '../engine/measures/index.ts';
import { members } from '../engine/measures/members.ts';
import type { Dataset } from '../formats/dataset.ts';
import type { ModuleNames } from '../formats/view.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Identified } from './identity.ts';
import { lazy } from './lazy.ts';
import { linksBetween, type MapLinks, mapLinks, mergeNetwork } from './map-links.ts';
import type { ModuleRef, NodeRef } from './messages.ts';
import { namesake } from './module-summary.ts';

type Product<F extends (...args: never[]) => unknown> =
  ReturnType<F> extends Task<infer T> ? T : ReturnType<F>;

let made = 0;

/** One level of a result, projected onto the original nodes. All but the summary is computed when first asked for. */
export interface Layer extends Identified {
  id: number;
  /** Without the user's colours. Later results inherit from this, so that undoing a colour restores the old. */
  own: Identified;
  hierarchy: Hierarchy;
  dataset: Dataset;
  level: number;
  names: string[];
  /** Those that the user gave, at all levels. */
  chosenNames: ModuleNames;
  /** Each module's best term, while the user wants those as names. */
  termNames?: (string | null)[];
  strengths(): Promise<SparseRows>;
  /** The same, with a row per module. */
  byModule(): Promise<SparseRows>;
  members(): Promise<number[][]>;
  nodeMeasures(): Promise<Product<typeof nodeMeasures>>;
  moduleMeasures(): Promise<Product<typeof moduleMeasures>>;
  overlaps(): Promise<MapLinks>;
  /** A node for each module, linked by the total weight between their nodes. */
  links(): Promise<Network>;
}

export function createLayer(
  hierarchy: Hierarchy,
  level: number,
  modules: Identified,
  strengths: () => Promise<SparseRows>,
): Layer {
  const { dataset, run } = hierarchy.context;
  const { recipe, heights } = hierarchy;
  return {
    ...modules,
    own: modules,
    id: ++made,
    hierarchy,
    dataset,
    level,
    names: [],
    chosenNames: {},
    strengths,
    byModule: lazy(async () => transpose(await strengths())),
    members: lazy(async () => members(await strengths(), recipe.cutoff)),
    nodeMeasures: lazy(async () => run(nodeMeasures(dataset.network, heights, await strengths()))),
    moduleMeasures: lazy(async () => moduleMeasures(await strengths())),
    links: lazy(async () =>
      level === 0
        ? mergeNetwork(await hierarchy.unmerged.links(), hierarchy.merge)
        : run(linksBetween(dataset.network, modules.summary)),
    ),
    overlaps: lazy(async () => {
      if (level === 0 && recipe.threshold === 0) {
        const { network, thinned } = await hierarchy.unmerged.overlaps();
        return { network: mergeNetwork(network, hierarchy.merge), thinned };
      }
      const own = level === 0 ? await strengths() : (await hierarchy.levels())[level].strengths;
      return run(mapLinks(own, recipe.threshold));
    }),
  };
}

export function colourModules(layer: Layer, chosen: Record<string, string>): Layer {
  const { own, level } = layer;
  layer.colours =
    Object.keys(chosen).length > 0
      ? own.colours.map((colour, k) => chosen[`${level}:${own.keys[k]}`] ?? colour)
      : own.colours;
  return layer;
}

/** A module is named after a node, unless the user has named it. */
export function nameModules(layer: Layer, chosen: ModuleNames): Layer {
  const seen = new Map<number, number>();
  const anyChosen = Object.keys(chosen).length > 0;
  layer.chosenNames = chosen;
  layer.names = Array.from(layer.keys, (_, k) => {
    const node = namesake(layer.summary, k, layer.hierarchy.recipe.refine);
    const place = (seen.get(node) ?? 0) + 1;
    seen.set(node, place);
    const name = layer.dataset.names[node];
    return (
      (anyChosen && chosen[`${layer.level}:${layer.keys[k]}`]) ||
      layer.termNames?.[k] ||
      (place > 1 ? `${name} (${place})` : name)
    );
  });
  return layer;
}

export function moduleRef(layer: Layer, k: number): ModuleRef {
  return { key: layer.keys[k], name: layer.names[k], colour: layer.colours[k] };
}

export function nodeRef(layer: Layer, node: number): NodeRef {
  return { node, name: layer.dataset.names[node] };
}

/** One row of a sparse matrix, by falling value. */
export function rowEntries({ offset, column, value }: SparseRows, row: number): [number, number][] {
  const entries: [number, number][] = [];
  for (let i = offset[row]; i < offset[row + 1]; i++) entries.push([column[i], value[i]]);
  return entries.sort((a, b) => b[1] - a[1]);
}
