// The picture of a network that is shown beside the open one, in its layout and its colours.
import type { View } from '../../formats/view.ts';
import { moduleColours } from '../../graph/colours.ts';
import type { Appearance, Scene } from '../../graph/scene.ts';
import { type Layer, nameModules } from '../layer.ts';
import type { Session } from '../session.ts';
import { type Alignment, type Matching, matchLayers } from './difference.ts';

export interface SidePicture {
  /** Stays the same for as long as the scene does. */
  key: string;
  scene: Scene;
  appearance: Appearance;
  moduleKeys: Float64Array;
  /** Per drawn node, the item of the main drawing whose place it takes, or -1. */
  twins: Float64Array;
  /** Per module, the keys of the open network's modules that it matches. */
  partners: number[][];
}

/** Each module's closest match, and of the pieces of a module only the largest: these carry its colour on. */
function heirs({ matches }: Matching): Map<number, number> {
  const sources = new Map<number, number>();
  const passed = new Set<number>();
  for (const { a, b } of matches.toSorted((p, q) => q.shared - p.shared)) {
    if (a < 0 || b < 0 || sources.has(b) || passed.has(a)) continue;
    sources.set(b, a);
    passed.add(a);
  }
  return sources;
}

/** A module without a forerunner gets a colour that the other network does not use, while there are such. */
function matchedColours(matching: Matching): string[] {
  const { first, second } = matching;
  const sources = heirs(matching);
  const kept = Array.from(second.keys, (_, b) => first.colours[sources.get(b) ?? -1] ?? null);
  const { source, target } = second.dataset.network;
  const { size: sizes, pies } = second.summary;
  const own = moduleColours({ sizes, pies, source, target, preferred: kept, taken: first.colours });
  return own.map((colour, b) => kept[b] ?? colour);
}

/** A network analysed with the recipe of the open one. */
export class Side {
  /** With the open network as the first. */
  readonly alignment: Alignment;
  readonly session: Session;

  constructor(session: Session, alignment: Alignment) {
    this.session = session;
    this.alignment = alignment;
  }

  cancel(): void {
    this.session.cancel();
  }

  /** Its modules at the level of `like`, coloured after those. One that persists keeps its name too. */
  async matchTo(like: Layer): Promise<Matching> {
    await this.session.update(like.hierarchy.recipe);
    const own = nameModules(await this.session.current().layer(like.level), {});
    const matching = await matchLayers(like, own, this.alignment);
    return {
      ...matching,
      second: { ...own, colours: matchedColours(matching), names: matchedNames(matching) },
    };
  }

  /** `layer` is what `matchTo` gave, and `toOpen` matches the open network's modules with it. */
  async picture(layer: Layer, toOpen: Matching, view: View): Promise<SidePicture> {
    const { toFirst, toSecond } = this.alignment;
    const trail = view.trail.map((scope) => ({
      ...scope,
      nodes: scope.nodes.map((u) => toSecond[u]).filter((v) => v >= 0),
    }));
    const byKey = (values: string[]): Record<string, string> =>
      Object.fromEntries(values.map((value, k) => [`${layer.level}:${layer.keys[k]}`, value]));
    const { drawing, appearance, mode } = await this.session.picture(
      { ...view, trail, level: layer.level },
      byKey(layer.names),
      null,
      byKey(layer.colours),
    );
    if (!drawing) throw new Error('The second network was not drawn.');
    const open = toOpen.first.keys;
    const partners = layer.names.map((): number[] => []);
    for (const { a, b } of toOpen.matches) if (a >= 0 && b >= 0) partners[b].push(open[a]);
    const places = new Map(Array.from(heirs(toOpen), ([b, a]) => [layer.keys[b], open[a]]));
    const twins = drawing.items.map((item) => (mode === 'nodes' ? toFirst[item] : (places.get(item) ?? -1)));
    return { key: drawing.key, scene: drawing.scene, appearance, moduleKeys: layer.keys, twins, partners };
  }
}

/** Two modules may be named after one node, once in each network. Only a match may share a name. */
function matchedNames({ first, second, matches }: Matching): string[] {
  const kept = new Map(
    matches.filter(({ event }) => event === 'persists').map(({ a, b }) => [b, first.names[a]]),
  );
  const used = new Set(kept.values());
  return second.names.map((name, b) => kept.get(b) ?? (used.has(name) ? `${name} (new)` : name));
}
