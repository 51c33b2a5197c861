// What the screen and the printed figure share in naming nodes and modules: the user's wishes, and the places on offer.
import { type Box, grow, length } from '../geometry.ts';
import { alongRim, asDragged, beside, inside, near, nearestOnRim, upon } from './label-places.ts';
import { type LabelRequest, LabelSetter } from './label-setter.ts';
import type { Naming } from './naming.ts';
import { type Spot, spotOf, topSpots } from './spots.ts';
import type { StyledScene } from './styled-scene.ts';
import { Territory } from './territory.ts';
import { legible } from './theme.ts';
import type { Viewport } from './viewport.ts';

export type LabelStyle = Pick<
  LabelRequest,
  'size' | 'weight' | 'margin' | 'mayCover' | 'clear' | 'extraCost'
> & { fill?: string };

/** Once adjacent nodes are this many pixels apart there is room for their labels beside the modules'. */
const ROOMY = 16;
/** With no more outlines in view than this, there is ground between them for their names. */
const FEW_OUTLINES = 24;
/** Of a module's name on its own nodes, and wholly within another module. */
const MIDDLE_COST = 0.3;
const FOREIGN_COST = 0.8;
/** How far a label that must be shown may stand from its node, in type sizes. */
const FARTHEST = 9;

export function isRoomy(styled: StyledScene, view: Viewport): boolean {
  return styled.unitLayout.spacing * view.scale >= ROOMY;
}

function median(spots: Spot[], measure: (spot: Spot) => number): number {
  const values = Float32Array.from(spots, measure).sort();
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

export class Labelling {
  readonly styled: StyledScene;
  readonly view: Viewport;
  readonly setter: LabelSetter;
  readonly territory: Territory;
  readonly spots: Spot[];
  /** The nodes in the frame that are not faded, largest first. */
  readonly shown: Int32Array;
  readonly roomy: boolean;
  /** Nodes whose name already stands beside them. */
  readonly namedNodes = new Set<number>();
  readonly namedModules = new Set<number>();

  constructor(styled: StyledScene, view: Viewport) {
    const { lit } = styled;
    const unit = styled.unit(view);
    this.styled = styled;
    this.view = view;
    this.spots = styled.scene.names.map((_, node) => spotOf(styled, view, node, unit));
    this.shown = styled.order.filter((node) => this.inFrame(node) && (!lit || lit[node]));
    this.territory = new Territory(styled, view);
    this.roomy = isRoomy(styled, view);
    const obstacles = [...Array.from(this.shown, (node) => this.spots[node]), ...topSpots(styled, view)];
    this.setter = new LabelSetter(view, styled.measure, obstacles);
  }

  inFrame(node: number): boolean {
    const spot = this.spots[node];
    return spot && spot.x >= 0 && spot.x <= this.view.width && spot.y >= 0 && spot.y <= this.view.height;
  }

  /** True if the user forced or dragged this node's label, false if they hid it. */
  nodeWish(node: number): boolean | undefined {
    const edit = this.styled.touches.nodeLabels.get(node);
    return edit?.show ?? (edit?.offset && true);
  }

  moduleWish(module: number): boolean | undefined {
    const edit = this.styled.outlined.areModules ? this.styled.touches.moduleLabels.get(module) : undefined;
    return edit?.show ?? (edit?.offset && true);
  }

  /** The nodes whose labels the user insists on, the dragged ones first. */
  forcedNodes(): number[] {
    const { nodeLabels } = this.styled.touches;
    const isDragged = (node: number): number => Number(Boolean(nodeLabels.get(node)?.offset));
    return [...nodeLabels.keys()]
      .filter((node) => this.nodeWish(node) && this.inFrame(node))
      .sort((a, b) => isDragged(b) - isDragged(a));
  }

  /** The modules in the frame that are to be named: those that the user insists on, and then the largest. */
  modules(wanted: boolean): Naming[] {
    const { naming, outlined, lit } = this.styled;
    const chosen = new Set(outlined.chosen);
    const isLit = (module: number): boolean =>
      !lit || chosen.has(module) || (chosen.size === 0 && outlined.members[module].some((node) => lit[node]));
    return naming
      .filter(
        ({ module }) =>
          (this.moduleWish(module) ?? (wanted || chosen.has(module))) &&
          isLit(module) &&
          outlined.members[module].some((node) => this.inFrame(node)),
      )
      .sort((a, b) => Number(this.moduleWish(b.module) ?? 0) - Number(this.moduleWish(a.module) ?? 0));
  }

  /** `reach` is how far off it may stand, with a line to its node. */
  nameNode(index: number, style: LabelStyle, reach = 0): boolean {
    const { scene, inks, touches, isMap } = this.styled;
    if (this.namedNodes.has(index)) return true;
    const spot = this.spots[index];
    const offset = touches.nodeLabels.get(index)?.offset;
    const forced = this.nodeWish(index);
    const wanted = offset && { x: spot.x + offset[0] * style.size, y: spot.y - offset[1] * style.size };
    const places = wanted
      ? [asDragged(wanted, this.view, () => spot)]
      : [...(isMap ? [inside(spot)] : []), beside(spot), near(spot, forced ? FARTHEST : reach)];
    const done = this.setter.set({
      ...style,
      ...(forced && { mayCover: Infinity, clear: false, extraCost: undefined }),
      text: scene.names[index],
      fill: style.fill ?? inks.text,
      halo: inks.canvas,
      target: { kind: 'node', index },
      anchor: spot,
      node: wanted ? undefined : spot,
      places,
    });
    if (done) this.namedNodes.add(index);
    return done;
  }

  /** Whether modules can be named along their outlines. In a crowd they are named in their middles. */
  get namesRims(): boolean {
    return this.territory.modules.length <= FEW_OUTLINES * (this.roomy ? 1.5 : 1);
  }

  /** With `atNamesake`, a module that is named after a node is named at it, unless that has strayed. */
  nameModule({ module, namesake }: Naming, style: LabelStyle, atNamesake: boolean): boolean {
    const { appearance, outlined, inks, theme, touches, unitLayout } = this.styled;
    if (this.namedModules.has(module)) return true;
    const members = outlined.members[module].map((node) => this.spots[node]);
    const middle = { x: median(members, ({ x }) => x), y: median(members, ({ y }) => y), radius: 0 };
    const away = ({ x, y }: Spot): number => length(x - middle.x, y - middle.y);
    const offset = outlined.areModules ? touches.moduleLabels.get(module)?.offset : undefined;
    const hosted =
      atNamesake && !offset && namesake !== null && away(this.spots[namesake]) <= 2.2 * median(members, away);
    const host = hosted ? namesake : null;
    const rings = offset || (!hosted && this.namesRims) ? this.territory.ringsOf(module) : [];
    const request = {
      ...style,
      text: outlined.names[module],
      fill: appearance.terrain ? inks.text : legible(outlined.colours[module], theme),
      halo: inks.canvas,
      target: outlined.areModules ? { kind: 'module' as const, index: module } : null,
      anchor: middle,
    };
    const far = this.moduleWish(module) ? [near(middle, FARTHEST)] : [];
    let done: boolean;
    if (offset) {
      const spacing = unitLayout.spacing * this.view.scale;
      const wanted = { x: middle.x + offset[0] * spacing, y: middle.y - offset[1] * spacing };
      const leaderFrom = (x: number, y: number): Spot | undefined =>
        rings.length > 0 ? nearestOnRim(rings, x, y) : middle;
      done = this.setter.set({ ...request, places: [asDragged(wanted, this.view, leaderFrom)] });
    } else if (rings.length > 0) {
      const extraCost = (box: Box): number =>
        FOREIGN_COST * this.territory.foreignPart(grow(box, 0.3 * style.size), module);
      const onRim = {
        ...request,
        extraCost,
        places: [alongRim(rings), upon(middle.x, middle.y, MIDDLE_COST), ...far],
      };
      done = this.setter.set({ ...onRim, mayCover: 0 }) || this.setter.set(onRim);
    } else {
      done = this.setter.set({
        ...request,
        places: [host === null ? upon(middle.x, middle.y) : beside(this.spots[host]), ...far],
      });
    }
    if (done) this.namedModules.add(module);
    // On a map the namesake is a module too, and two names that look alike would seem a mistake.
    const covered = outlined.areModules ? host : namesake;
    if (done && covered !== null && !this.nodeWish(covered)) this.namedNodes.add(covered);
    return done;
  }
}
