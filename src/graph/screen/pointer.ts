import type Sigma from 'sigma';
import type { Coordinates, MouseCoords, TouchCoords } from 'sigma/types';
import type { Hit } from '../scene.ts';

export interface GraphEvents {
  onHover(target: Hit | null): void;
  /** `extend` is set when Shift, Control or Command is held. */
  onClick(target: Hit | null, extend: boolean): void;
  /** A double click. */
  onOpen(target: Hit): void;
}

/** Two clicks farther apart than this, in pixels, are not a double click. */
const SAME_PLACE = 12;

/** Turns sigma's mouse and touch events into events about what lies under the pointer. */
export function watchPointer(
  sigma: Sigma,
  targetAt: (point: Coordinates) => Hit | null,
  events: GraphEvents,
): void {
  let last: { point: Coordinates; target: Hit | null } | null = null;
  const click = (point: Coordinates, { original }: MouseCoords | TouchCoords): void => {
    last = { point, target: targetAt(point) };
    events.onClick(last.target, original.shiftKey || original.ctrlKey || original.metaKey);
  };
  const doubleClick = (point: Coordinates, event: MouseCoords | TouchCoords): void => {
    // Sigma takes any two quick clicks for a double one, and zooms in unless told not to.
    if (!last || Math.hypot(point.x - last.point.x, point.y - last.point.y) > SAME_PLACE) {
      event.preventSigmaDefault();
      click(point, event);
    } else if (last.target) {
      // The first click may have moved the labels, so its target stands.
      event.preventSigmaDefault();
      events.onOpen(last.target);
    }
  };

  const mouse = sigma.getMouseCaptor();
  mouse.on('mousemove', (event) => events.onHover(mouse.isMouseDown ? null : targetAt(event)));
  mouse.on('mouseleave', () => events.onHover(null));
  mouse.on('click', (event) => click(event, event));
  mouse.on('doubleClick', (event) => doubleClick(event, event));
  const touch = sigma.getTouchCaptor();
  touch.on('tap', (event) => click(event.touches[0] ?? event.previousTouches[0], event));
  touch.on('doubletap', (event) => doubleClick(event.touches[0] ?? event.previousTouches[0], event));
}
