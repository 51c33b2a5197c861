import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import type { GraphView } from '../../graph/graph-view.ts';
import { complain } from '../../state/messages.ts';
import { gesture } from '../../state/undo.ts';
import { select } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { keepDrag, panelsNow } from './panels.ts';

/** Of the first drawing. Null where there is no WebGL2. */
export const useGraphView = create<GraphView | null>(() => null);

export const ZOOM = 1.6;
const NUDGE_PIXELS = 6;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function nudge([right, down]: [number, number]): void {
  const drag = useGraphView.getState()?.nudge(NUDGE_PIXELS * right, NUDGE_PIXELS * down);
  if (drag) gesture('nudge', () => keepDrag(panelsNow()[0], drag));
}

function onKeyDown(event: KeyboardEvent): void {
  const view = useGraphView.getState();
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key in ARROWS && event.shiftKey) nudge(ARROWS[event.key]);
  else if (event.key in ARROWS) view?.pan(...ARROWS[event.key]);
  else if (event.key === '+' || event.key === '=') view?.zoom(ZOOM);
  else if (event.key === '-') view?.zoom(1 / ZOOM);
  else if (event.key === '0') view?.fit();
  else if (event.key === 'Escape') select(null);
  else return;
  event.preventDefault();
}

/** A drawing in WebGL. The one at `place` 1 shares the camera of the first. */
export function Live({ place }: { place: number }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<GraphView | null>(null);
  const first = useGraphView();
  // Compiling shaders holds the thread, so it waits until there is something to draw.
  const hasPicture = useWork(({ picture }) => picture !== null);
  const [wanted, setWanted] = useState(false);
  if (hasPicture && !wanted) setWanted(true);
  useEffect(() => {
    if (!wanted) return;
    let unmount: (() => void) | null = () => {};
    const mount = async (): Promise<void> => {
      // Loaded apart, since sigma cannot even be imported without WebGL2.
      const { mountGraph } = await import('./canvas.ts');
      await new Promise(requestAnimationFrame);
      if (!unmount || !container.current) return;
      const mounted = mountGraph(container.current, place);
      unmount = mounted.unmount;
      setView(mounted.view);
    };
    mount().catch(complain);
    return () => {
      unmount?.();
      unmount = null;
    };
  }, [wanted, place]);
  useEffect(() => {
    if (place > 0) return;
    useGraphView.setState(view, true);
    return () => useGraphView.setState(null, true);
  }, [view, place]);
  useEffect(() => (place > 0 && view ? first?.mirror(view) : undefined), [first, view, place]);
  return (
    <div
      ref={container}
      className="canvas"
      role="application"
      aria-label={`The ${place > 0 ? 'second ' : ''}network. Arrow keys move it, and with Shift what is selected; plus and minus zoom, and 0 fits it. The tables list the same nodes and modules.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys named in its label.
      tabIndex={0}
      onKeyDown={onKeyDown}
    />
  );
}
