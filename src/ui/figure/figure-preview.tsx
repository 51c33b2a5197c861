import { type ReactElement, useEffect, useRef } from 'react';
import { create } from 'zustand';
import { type Drag, type Grip, gripAt } from '../../graph/drawing/drag.ts';
import { pick } from '../../graph/drawing/pick.ts';
import { unturnDrag } from '../../graph/figure/turn.ts';
import { watchDrags } from '../../graph/screen/dragging.ts';
import { useDraft } from '../../state/edits.ts';
import { useFigureSettings, useFigureView } from '../../state/figure.ts';
import { useMarks } from '../../state/marks.ts';
import { usePlaced } from '../../state/placement.ts';
import { messageOf } from '../../workers/bridge.ts';
import { keepDrag, type Panel, panelsNow, showDrag } from '../stage/panels.ts';
import { onShownChange } from '../stage/shown.ts';
import { figureMaker, type Made } from './figure-maker.ts';
import { Sheet } from './sheet.tsx';

export const usePreviewed = create<{ made: Made | null; failure: string }>(() => ({
  made: null,
  failure: '',
}));

/** What a figure depends on. Pointing at a row of a table, for one, changes none of it. */
function inputsNow(): unknown[] {
  const view = useFigureView.getState();
  const parts = panelsNow().flatMap(({ title, scene, positions, appearance, touches, highlight }) => [
    ...[title, scene, positions, appearance, touches],
    JSON.stringify(view.selection ? highlight : highlight.marked),
  ]);
  return [view, useFigureSettings.getState(), useMarks.getState(), ...parts];
}

/** Makes the figure afresh after every change, one at a time, until `signal` aborts. */
function followChanges(signal: AbortSignal): void {
  let [busy, inputs]: [boolean, unknown[]] = [false, []];
  const isStale = (now: unknown[]): boolean =>
    now.length !== inputs.length || now.some((part, i) => part !== inputs[i]);
  const remake = async (): Promise<void> => {
    if (busy) return;
    busy = true;
    await new Promise(requestAnimationFrame);
    while (!signal.aborted && !usePlaced.getState().settling && isStale(inputsNow())) {
      inputs = inputsNow();
      const held = useDraft.getState().draft ? usePreviewed.getState().made?.panels[0].view : undefined;
      const outcome = await figureMaker.make(held).then(
        (made) => ({ made, failure: '' }),
        (error: unknown) => ({ made: null, failure: messageOf(error) }),
      );
      if (!signal.aborted) usePreviewed.setState(outcome);
      await new Promise(requestAnimationFrame);
    }
    busy = false;
  };
  const request = (): void => void remake();
  const stops = [
    onShownChange(request),
    useFigureSettings.subscribe(request),
    useFigureView.subscribe(request),
  ];
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    usePreviewed.setState({ made: null, failure: '' });
  });
  request();
}

/** The panel under a point of the canvas, that point within it, and the figure's pixels to one of the canvas. */
function locate(
  canvas: HTMLCanvasElement,
  [x, y]: [number, number],
): { made: Made; place: number; point: [number, number]; scale: number } | null {
  const { made } = usePreviewed.getState();
  if (!made) return null;
  const scale = made.figure.width / canvas.clientWidth;
  const place = Math.max(
    0,
    made.panels.findLastIndex(({ left, top }) => x * scale >= left && y * scale >= top),
  );
  return {
    made,
    place,
    scale,
    point: [x * scale - made.panels[place].left, y * scale - made.panels[place].top],
  };
}

function followPointer(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  let [held, dragged]: [Panel | undefined, boolean] = [undefined, false];
  const gripUnder = (at: [number, number]): Grip | null => {
    const found = locate(canvas, at);
    if (!found) return null;
    const { made, place, point, scale } = found;
    const { styled, view, labels } = made.panels[place];
    const grip = gripAt(styled, view, labels, point, 'any');
    return (
      grip &&
      ((dx, dy) => (made.turned ? unturnDrag(grip(dx * scale, dy * scale)) : grip(dx * scale, dy * scale)))
    );
  };
  const press = (at: [number, number]): Grip | null => {
    const found = locate(canvas, at);
    [held, dragged] = [found?.made.sources[found.place], false];
    return gripUnder(at);
  };
  const onDrag = (drag: Drag | null): void => {
    dragged ||= drag !== null;
    showDrag(held, drag);
  };
  const hover = ({ offsetX, offsetY, buttons }: PointerEvent): void => {
    if (buttons === 0) canvas.style.cursor = gripUnder([offsetX, offsetY]) ? 'move' : '';
  };
  const click = ({ offsetX, offsetY, shiftKey }: MouseEvent): void => {
    const found = dragged ? null : locate(canvas, [offsetX, offsetY]);
    if (!found) return;
    const { styled, view, labels } = found.made.panels[found.place];
    found.made.sources[found.place].onClick(pick(styled, view, labels, ...found.point), shiftKey);
  };
  watchDrags(canvas, { gripAt: press, onDrag, onDrop: (drag) => keepDrag(held, drag) }, signal);
  canvas.addEventListener('pointermove', hover, { signal });
  canvas.addEventListener('click', click, { signal });
}

/** The figure in place of the drawing. It can be edited as the drawing can. */
export function FigurePreview(): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { made, failure } = usePreviewed();
  useEffect(() => {
    const open = new AbortController();
    followChanges(open.signal);
    if (canvas.current) followPointer(canvas.current, open.signal);
    return () => open.abort();
  }, []);
  return (
    <Sheet
      canvas={canvas}
      figure={made?.figure ?? null}
      message={failure || 'Making the figure…'}
      hint="Drag nodes, modules and labels. Click one for its colour or label."
    />
  );
}
