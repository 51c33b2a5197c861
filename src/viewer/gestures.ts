export interface Gestures {
  /** Moves the picture by so many pixels. */
  pan(dx: number, dy: number): void;
  /** About a pixel, or else about the middle. */
  zoom(factor: number, x?: number, y?: number): void;
  tap(x: number, y: number): void;
  hover(x: number, y: number): void;
}

/** A press that moves less than this, in pixels, is a click. */
const STILL = 4;
const KEY_STEP = 60;
export const ZOOM_STEP = 1.5;

/** Mouse, wheel, fingers and keys. */
export function listen(element: HTMLElement, { pan, zoom, tap, hover }: Gestures): void {
  const pressed = new Map<number, [number, number]>();
  let travel = 0;
  const at = ({ clientX, clientY }: MouseEvent): [number, number] => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    travel = pressed.size > 0 ? STILL : 0;
    pressed.set(event.pointerId, at(event));
  });
  element.addEventListener('pointermove', (event) => {
    const [x, y] = at(event);
    const last = pressed.get(event.pointerId);
    if (!last) return hover(x, y);
    const other = [...pressed.values()].find((point) => point !== last);
    pressed.set(event.pointerId, [x, y]);
    travel += Math.hypot(x - last[0], y - last[1]);
    if (other) {
      const apart = (u: number, v: number): number => Math.hypot(u - other[0], v - other[1]) || 1;
      zoom(apart(x, y) / apart(...last), ...other);
    } else if (travel >= STILL) pan(x - last[0], y - last[1]);
  });
  element.addEventListener('pointerup', (event) => {
    if (pressed.delete(event.pointerId) && travel < STILL) tap(...at(event));
  });
  element.addEventListener('pointercancel', (event) => pressed.delete(event.pointerId));
  element.addEventListener('dblclick', (event) => zoom(2, ...at(event)));
  element.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      // Some wheels count in lines.
      zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.06)), ...at(event));
    },
    { passive: false },
  );
  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(KEY_STEP, 0),
    ArrowRight: () => pan(-KEY_STEP, 0),
    ArrowUp: () => pan(0, KEY_STEP),
    ArrowDown: () => pan(0, -KEY_STEP),
    '+': () => zoom(ZOOM_STEP),
    '-': () => zoom(1 / ZOOM_STEP),
  };
  element.addEventListener('keydown', (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });
}
