import { clamp } from '../geometry.ts';
import { NO_COLOUR, rampColour } from '../palette.ts';
import { nodeHeights } from '../regions/terrain.ts';
import { type Appearance, type Highlight, type Scene, SLICES } from '../scene.ts';
import { blend, type Inks, pack } from './theme.ts';

/** The modules' slices and "other". */
export const WEDGES = SLICES + 1;
/** In pixels. Thinner links are drawn this wide. */
export const THINNEST_LINK = 0.7;

/** Half the side of a square with the area of a disc of radius 1. */
export const SQUARE_HALF = 0.886;

/** The rim in the background's colour that sets a node off, in pixels. Small nodes have no room for one. */
export function rimWidth(radius: number): number {
  return clamp((radius - 2) * 0.25, 0, 1);
}

/** The paint of nodes and links, which WebGL, canvas and SVG all follow. Colours are 0xrrggbb. */
export interface Marks {
  /** WEDGES per node: a colour, and where it ends as a fraction of the turn. The last in use ends at 1. */
  wedgeColour: Int32Array;
  wedgeEnd: Float32Array;
  linkColour: Int32Array;
  linkOpacity: Float32Array;
  /** Relative to the radius of a node of size 1. */
  linkWidth: Float32Array;
}

/** Per node, 1 if it stands out; null if nothing does. */
export function litNodes(nodeCount: number, members: number[][], highlight: Highlight): Uint8Array | null {
  if (highlight.modules.length + highlight.nodes.length === 0) return null;
  const lit = new Uint8Array(nodeCount);
  for (const module of highlight.modules) for (const node of members[module] ?? []) lit[node] = 1;
  for (const node of highlight.nodes) lit[node] = 1;
  if (highlight.selectedNode !== null) lit[highlight.selectedNode] = 1;
  return lit;
}

const FADE = 0.82;
/** A smaller remainder is rounding, not a slice. */
const LEAST_OTHER = 0.002;

export function nodeMarks(
  scene: Scene,
  appearance: Appearance,
  lit: Uint8Array | null,
  inks: Inks,
): Pick<Marks, 'wedgeColour' | 'wedgeEnd'> {
  const { module, share } = appearance.pies;
  const nodeCount = module.length / SLICES;
  const colours = appearance.moduleColours.map(pack);
  const plain =
    appearance.nodeColours ??
    (appearance.terrain && Array.from(nodeHeights(scene, appearance.terrain.heights), rampColour));
  const canvas = pack(inks.canvas);
  const wedgeColour = new Int32Array(nodeCount * WEDGES).fill(pack(NO_COLOUR));
  const wedgeEnd = new Float32Array(nodeCount * WEDGES).fill(1);
  for (let node = 0; node < nodeCount; node++) {
    const first = node * WEDGES;
    if (plain) wedgeColour[first] = pack(plain[node]);
    for (let i = 0, end = 0; !plain && i < SLICES && module[node * SLICES + i] >= 0; i++) {
      end += share[node * SLICES + i];
      wedgeColour[first + i] = colours[module[node * SLICES + i]];
      if (end < 1 - LEAST_OTHER) wedgeEnd[first + i] = end;
    }
    if (!lit || lit[node]) continue;
    for (let at = first; at < first + WEDGES; at++) {
      wedgeColour[at] = blend(wedgeColour[at], canvas, FADE);
      if (wedgeEnd[at] === 1) break;
    }
  }
  return { wedgeColour, wedgeEnd };
}

/** Links within a module take its colour; those between modules are grey and fainter, the more so in a crowd. */
export function linkMarks(
  { source, target, weight }: Scene,
  appearance: Appearance,
  lit: Uint8Array | null,
  selectedNode: number | null,
  inks: Inks,
): Pick<Marks, 'linkColour' | 'linkOpacity' | 'linkWidth'> {
  const { module } = appearance.pies;
  const grey = pack(inks.link);
  const tints = appearance.moduleColours.map((colour) =>
    appearance.nodeColours ? grey : blend(pack(colour), grey, 0.3),
  );
  const isBetween = (link: number): boolean =>
    module[source[link] * SLICES] !== module[target[link] * SLICES];
  const betweenCount = source.reduce((count, _, link) => count + Number(isBetween(link)), 0);
  const within = clamp(1.15 / Math.sqrt(source.length / appearance.nodeSizes.length), 0.2, 0.8);
  const between = clamp(14 / betweenCount ** 0.62, 0.03, Math.min(0.45, 0.6 * within));

  const linkColour = new Int32Array(source.length);
  const linkOpacity = new Float32Array(source.length);
  for (let link = 0; link < source.length; link++) {
    const [u, v] = [source[link], target[link]];
    let opacity = isBetween(link)
      ? Math.min(0.7, between * (0.2 + between + 2.2 * weight[link] ** 2))
      : within * (0.65 + 0.35 * weight[link]);
    linkColour[link] = isBetween(link) ? grey : (tints[module[u * SLICES]] ?? grey);
    if (appearance.terrain) linkColour[link] = pack(rampColour(appearance.terrain.heights[link]));
    if (lit) opacity = lit[u] && lit[v] ? Math.max(opacity, 0.35) : opacity * 0.2;
    if (u === selectedNode || v === selectedNode) [linkColour[link], opacity] = [pack(inks.text), 0.6];
    linkOpacity[link] = opacity;
  }
  return { linkColour, linkOpacity, linkWidth: weight.map((value) => 0.025 + 0.1 * value) };
}
