import { clamp } from '../geometry.ts';
import { type Label, LabelSetter, type Spot } from './label-setter.ts';
import type { Naming } from './naming.ts';
import type { Picture } from './picture.ts';
import { mix } from './theme.ts';
import { screenX, screenY, type View } from './view.ts';

/** Square pixels of frame per label, at least. */
const AREA_PER_MODULE = 11_000;
const AREA_PER_NODE = 3_500;
/** Smaller nodes are not labelled, unless they stand out. In pixels. */
const LEAST_RADIUS = 3.6;
/** How many labels are tried for each that is allowed. */
const TRIES = 5;

export function spotOf(picture: Picture, view: View, node: number, unit = picture.unit(view)): Spot {
  const { positions } = picture.placement;
  return {
    x: screenX(view, positions[2 * node]),
    y: screenY(view, positions[2 * node + 1]),
    radius: picture.radii[node] * unit,
  };
}

/** The median place of a module's members, which stragglers do not move. */
function middleOf(spots: Spot[]): Spot {
  const median = (values: number[]): number => {
    values.sort((a, b) => a - b);
    return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  };
  return { x: median(spots.map(({ x }) => x)), y: median(spots.map(({ y }) => y)), radius: 0 };
}

/** Offers items in turn until `most` are taken, or too many were not. */
function offer<Item>(items: Iterable<Item>, most: number, take: (item: Item) => boolean): void {
  let [taken, tried] = [0, 0];
  for (const item of items) {
    if (taken >= most || tried++ >= TRIES * most) return;
    if (take(item)) taken++;
  }
}

/** The labels that fit a view: the selected node's, then modules' and nodes' by size. */
export function chooseLabels(picture: Picture, view: View): Label[] {
  const { scene, look, highlight, inks, lit, members } = picture;
  const unit = picture.unit(view);
  const spots = scene.names.map((_, node) => spotOf(picture, view, node, unit));
  const inFrame = ({ x, y }: Spot): boolean => x >= 0 && x <= view.width && y >= 0 && y <= view.height;
  const shown = picture.order.filter((node) => inFrame(spots[node]) && (!lit || lit[node]));
  const setter = new LabelSetter(view);
  for (const node of shown) setter.avoid(spots[node]);
  const area = view.width * view.height;
  /** Nodes whose name already stands beside them. */
  const named = new Set<number | null>();

  const selected = highlight.selectedNode;
  if (selected !== null && spots[selected]) {
    const spot = { ...spots[selected], radius: spots[selected].radius + 4 };
    const style = { size: 13, weight: 700, fill: inks.text, halo: inks.canvas, margin: 3, mayCover: 1 };
    setter.set({ ...style, text: scene.names[selected], target: { kind: 'node', index: selected }, spot });
    named.add(selected);
  }

  const chosen = new Set(highlight.modules);
  const spotFor = ({ module, namesake }: Naming): Spot =>
    namesake === null ? middleOf(members[module].map((node) => spots[node])) : spots[namesake];
  const modules = picture.naming.filter(({ module, namesake }) =>
    lit
      ? chosen.has(module) || (look.moduleLabels && members[module].length === 1 && lit[namesake ?? -1])
      : look.moduleLabels,
  );
  const largest = members[picture.naming[0]?.module]?.length;
  const placed = modules
    .map((naming) => ({ ...naming, spot: spotFor(naming) }))
    .filter(({ spot }) => inFrame(spot));
  // Where each node is a module, as on a map of modules, the size of the node decides.
  if (largest === 1) placed.sort((a, b) => b.spot.radius - a.spot.radius);
  const roomy = unit > 9;
  offer(placed, (area / AREA_PER_MODULE) * (roomy ? 2 : 1), ({ module, namesake, spot }) => {
    const text = look.moduleNames[module];
    if (namesake !== null && named.has(namesake) && text === scene.names[namesake]) return false;
    const weight = largest === 1 ? spot.radius / unit - 0.4 : Math.sqrt(members[module].length / largest);
    const size = Math.round(2 * (clamp(9 + unit / 4, 10, 11.5) + 2.5 * weight)) / 2;
    const fill = mix(look.moduleColours[module], inks.text, 0.5);
    const style = { size, weight: 700, fill, halo: inks.canvas, margin: roomy ? 3 : 8, mayCover: 1 };
    const done = setter.set({ ...style, text, target: { kind: 'module', index: module }, spot });
    if (done) named.add(namesake);
    return done;
  });

  if (!look.nodeLabels && !lit) return setter.labels;
  const asked = new Set(highlight.nodes);
  const nodes = shown.filter(
    (node) =>
      !named.has(node) &&
      (asked.has(node) || (look.nodeLabels && spots[node].radius >= (lit ? LEAST_RADIUS / 2 : LEAST_RADIUS))),
  );
  offer(nodes, area / AREA_PER_NODE, (node) => {
    const size = Math.round(2 * clamp(9 + spots[node].radius / 4, 10, 12)) / 2;
    const style = {
      size,
      weight: 400,
      fill: inks.text,
      halo: inks.canvas,
      margin: 2,
      mayCover: lit ? 0.3 : 0.1,
    };
    return setter.set({
      ...style,
      text: scene.names[node],
      target: { kind: 'node', index: node },
      spot: spots[node],
    });
  });
  return setter.labels;
}
