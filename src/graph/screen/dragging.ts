import type { Drag, Grip } from '../drawing/drag.ts';

export interface DragEvents {
  /** While the pointer moves, and with null when the drag is over or called off. */
  onDrag(drag: Drag | null): void;
  onDrop(drag: Drag): void;
}

interface DragSurface extends DragEvents {
  /** The point is in pixels from the element's corner. */
  gripAt(point: [number, number], byTouch: boolean): Grip | null;
  /** From the press on something that can be dragged until the release. */
  onHold?(held: boolean): void;
}

/** A press that moves less than this, in pixels, is a click. */
const SLACK = 4;

/** Follows drags on an element until `signal` aborts. Escape or a second finger calls one off. */
export function watchDrags(element: HTMLElement, surface: DragSurface, signal: AbortSignal): void {
  const press = (down: PointerEvent): void => {
    if (down.button !== 0 || !down.isPrimary) return;
    const { left, top } = element.getBoundingClientRect();
    const grip = surface.gripAt([down.clientX - left, down.clientY - top], down.pointerType === 'touch');
    if (!grip) return;
    const held = new AbortController();
    const options = { signal: held.signal, capture: true };
    let drag: Drag | null = null;
    const end = (dropped: Drag | null): void => {
      held.abort();
      if (dropped) surface.onDrop(dropped);
      surface.onDrag(null);
      surface.onHold?.(false);
    };
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
      if (!drag && Math.hypot(dx, dy) < SLACK) return;
      drag = grip(dx, dy);
      surface.onDrag(drag);
    };
    surface.onHold?.(true);
    addEventListener('pointermove', move, options);
    addEventListener('pointerup', () => end(drag), options);
    addEventListener('pointercancel', () => end(null), options);
    addEventListener('pointerdown', () => end(null), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(null), options);
    signal.addEventListener('abort', () => end(null), options);
  };
  element.addEventListener('pointerdown', press, { signal, capture: true });
}
