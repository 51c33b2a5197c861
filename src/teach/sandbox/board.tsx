import { type KeyboardEvent, type PointerEvent, type ReactElement, type SVGProps, useRef } from 'react';
import { length } from '../../graph/geometry.ts';
import type { SketchModules } from '../answers/sketch.ts';
import { between, type Fit, fitGround, type Point, pathThrough } from '../diagram/fit.ts';
import { Disc, Regions, slicesOf } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import { figure } from '../words.ts';
import { BOARD, findLink, type Item, moveNode, nameOf, remove, SPACING } from './edits.ts';
import { edit, endGesture, pick, placeNode, select, useDrawing, weigh } from './store.ts';

/** In pixels: a press that moves less than this is a click. */
const DRAG_FROM = 6;
const LEAST_RADIUS = 13;
const NUDGES: Record<string, Point> = {
  ArrowLeft: [-15, 0],
  ArrowRight: [15, 0],
  ArrowUp: [0, -15],
  ArrowDown: [0, 15],
};
const WEIGHT_KEYS: Record<string, number> = { '+': 1, '=': 1, '-': -1, ArrowUp: 1, ArrowDown: -1 };

function pointIn(event: { clientX: number; clientY: number; currentTarget: SVGElement }): Point {
  const { left = 0, top = 0 } = event.currentTarget.ownerSVGElement?.getBoundingClientRect() ?? {};
  return [event.clientX - left, event.clientY - top];
}

/** Not every browser heeds `touch-action` inside an SVG, and React's own touch listeners cannot stop a scroll. */
function holdPageStill(element: SVGElement | null): void {
  element?.addEventListener('touchmove', (event) => event.preventDefault(), { passive: false });
}

function Drawing({ fit, modules }: { fit: Fit; modules: SketchModules | null }): ReactElement {
  const { sketch, selected } = useDrawing();
  const press = useRef<{ from: Point; moved: boolean } | null>(null);
  const ids = sketch.nodes.map(({ id }) => id);
  const at = (id: number): Point => fit.at(ids.indexOf(id));
  const radius = Math.max(LEAST_RADIUS, 1.2 * fit.radius);
  const dragTo = (id: number, point: Point): void =>
    edit((now) => moveNode(now, id, fit.toGround(...point)), `move ${id}`);

  function onKey(event: KeyboardEvent<SVGElement>, item: Item): void {
    const { key } = event;
    const link = findLink(sketch, item);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === 'Enter' || key === ' ') pick(item);
    else if (key === 'Escape') select(null);
    else if (key === 'Delete' || key === 'Backspace') {
      event.currentTarget.ownerSVGElement?.focus();
      edit((now) => remove(now, item));
    } else if (link && key in WEIGHT_KEYS) weigh(link.a, link.b, link.weight + WEIGHT_KEYS[key]);
    else if (!link && key in NUDGES)
      dragTo(item[0], [at(item[0])[0] + NUDGES[key][0], at(item[0])[1] + NUDGES[key][1]]);
    else return;
    event.preventDefault();
  }

  const asButton = (item: Item, more = ''): SVGProps<SVGGElement> => ({
    role: 'button',
    tabIndex: 0,
    'aria-label': nameOf(item) + more,
    'aria-pressed': selected !== null && nameOf(selected) === nameOf(item),
    onKeyDown: (event) => onKey(event, item),
    onClick() {
      if (!press.current?.moved) pick(item);
      press.current = null;
    },
  });

  function onMove(event: PointerEvent<SVGElement>, id: number): void {
    if (!press.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const point = pointIn(event);
    const { from } = press.current;
    press.current.moved ||= length(point[0] - from[0], point[1] - from[1]) > DRAG_FROM;
    if (press.current.moved) dragTo(id, point);
  }

  return (
    <>
      {modules && <Regions fit={fit} painting={modules} />}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the button "Add a node" does the same by keyboard */}
      <rect
        className="teach-ground"
        width={fit.width}
        height={fit.height}
        onClick={(event) =>
          selected?.length === 1 ? select(null) : placeNode(fit.toGround(...pointIn(event)))
        }
      />
      {sketch.links.map(({ a, b, weight }) => {
        const d = pathThrough([at(a), at(b)]);
        // Off the middle, where links often cross.
        const [x, y] = between(at(a), at(b), 0.38);
        return (
          <g
            key={`${a} ${b}`}
            className="teach-item"
            {...asButton([a, b], `, weight ${weight}`)}
            onPointerDown={() => {
              press.current = null;
            }}
          >
            <path d={d} className="teach-halo" strokeWidth={20} />
            <path d={d} className="teach-link" strokeWidth={0.4 + (weight * radius) / 24} />
            <text {...{ x, y }} className="teach-name teach-weight">
              {figure(weight)}
            </text>
          </g>
        );
      })}
      {ids.map((id) => {
        const row = modules?.ids.indexOf(id) ?? -1;
        return (
          <g
            key={id}
            ref={holdPageStill}
            className="teach-item node"
            {...asButton([id])}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId);
              press.current = { from: pointIn(event), moved: false };
              endGesture();
            }}
            onPointerMove={(event) => onMove(event, id)}
          >
            <circle className="teach-halo" cx={at(id)[0]} cy={at(id)[1]} r={radius + 4} strokeWidth={8} />
            <Disc
              at={at(id)}
              radius={radius}
              text={String(id)}
              slices={modules && row >= 0 ? slicesOf(modules.strengths, row, modules.slots) : []}
            />
          </g>
        );
      })}
    </>
  );
}

/** The drawing, edited in place. Its modules may lag an edit behind. */
export function Board({ modules }: { modules: SketchModules | null }): ReactElement {
  const nodes = useDrawing(({ sketch }) => sketch.nodes);
  const positions = Float32Array.from(nodes.flatMap(({ x, y }) => [x, y]));
  return (
    <Plot label="Your network" role="group" tabIndex={-1} className="teach-board">
      {(size) => <Drawing fit={fitGround({ positions, spacing: SPACING }, size, BOARD)} modules={modules} />}
    </Plot>
  );
}
