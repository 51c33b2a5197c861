import { type Network, networkFromPairs } from '../../engine/core/network.ts';
import { Pipeline } from '../../engine/pipeline.ts';
import { PRESETS, type PresetName } from '../../engine/recipe.ts';
import { type Known, type Painting, painter } from './painting.ts';

interface SketchNode {
  /** Also its name. It stays when other nodes go. */
  id: number;
  x: number;
  y: number;
}

export interface SketchLink {
  /** Ids, with a < b. */
  a: number;
  b: number;
  weight: number;
}

/** A network drawn in the sandbox. */
export interface Sketch {
  nodes: SketchNode[];
  links: SketchLink[];
}

/** Rows of the strengths follow `ids`, and members are given as ids. */
export interface SketchModules extends Painting {
  ids: number[];
}

function networkOf({ nodes, links }: Sketch): Network {
  const place = (id: number): number => nodes.findIndex((node) => node.id === id);
  return networkFromPairs(
    nodes.length,
    links.map(({ a, b, weight }) => [place(a), place(b), weight]),
  );
}

export async function analyseSketch(
  sketch: Sketch,
  spacing: number,
  preset: PresetName,
  before: Known | null,
): Promise<SketchModules> {
  const ids = sketch.nodes.map(({ id }) => id);
  const strengths = await new Pipeline(networkOf(sketch)).merged(PRESETS[preset]);
  const positions = Float32Array.from(sketch.nodes.flatMap(({ x, y }) => [x, y]));
  const earlier = before && {
    slots: before.slots,
    members: before.members.map((list) => list.map((id) => ids.indexOf(id)).filter((v) => v >= 0)),
  };
  const painting = painter({ positions, spacing })(strengths, earlier);
  return { ...painting, ids, members: painting.members.map((list) => list.map((v) => ids[v])) };
}
