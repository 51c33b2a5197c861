import { type KeyboardEvent, type PointerEvent, type ReactElement, useEffect, useRef, useState } from 'react';

interface SplitterProps {
  label: string;
  /** The CSS variable that holds the panel's size. It is kept in the browser under this name too. */
  variable: string;
  /** Finds the panel. */
  selector: string;
  /** Where the panel lies. */
  side: 'left' | 'right' | 'below';
  /** In pixels. The style sheet sets the most. */
  least: number;
}

const KEY_STEP = 16;
const KEY_SIGNS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

function apply(variable: string, size: number | null): void {
  document.documentElement.style.setProperty(variable, size ? `${size}px` : null);
}

/** Storage may be blocked, and the size then lasts for this visit only. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {}
}

/** The edge of a panel, moved by dragging or by the arrow keys. A double click or Enter gives the usual size back. */
export function Splitter({ label, variable, selector, side, least }: SplitterProps): ReactElement {
  const [size, setSize] = useState(least);
  const press = useRef({ at: 0, size: 0 });
  const [key, upright, sign] = [`moduland${variable}`, side !== 'below', side === 'left' ? 1 : -1];
  const measure = (): number =>
    Math.round(document.querySelector(selector)?.getBoundingClientRect()[upright ? 'width' : 'height'] ?? 0);
  useEffect(() => {
    withStorage((storage) => apply(variable, Number(storage.getItem(key))));
    setSize(measure());
  }, [variable]);
  const resize = (wanted: number | null): void => {
    const kept = wanted === null ? null : Math.max(least, Math.round(wanted));
    apply(variable, kept);
    setSize(measure());
    withStorage((storage) => (kept ? storage.setItem(key, String(kept)) : storage.removeItem(key)));
  };
  const onPointer = ({ type, currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    const at = upright ? clientX : clientY;
    if (type === 'pointerdown') {
      currentTarget.setPointerCapture(pointerId);
      press.current = { at, size: measure() };
    } else if (currentTarget.hasPointerCapture(pointerId))
      resize(press.current.size + sign * (at - press.current.at));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') resize(null);
    else if (event.key in KEY_SIGNS) resize(measure() + sign * KEY_SIGNS[event.key] * KEY_STEP);
    else return;
    event.preventDefault();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> can have no grip drawn over its neighbours.
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={upright ? 'vertical' : 'horizontal'}
      aria-valuenow={size}
      aria-valuemin={Math.min(least, size)}
      aria-valuemax={upright ? innerWidth : innerHeight}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onDoubleClick={() => resize(null)}
      onKeyDown={onKeyDown}
    />
  );
}
