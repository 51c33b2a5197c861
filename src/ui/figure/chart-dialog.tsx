import './figure.css';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { type PrintFigure, rectangle, type Shape } from '../../graph/drawing/shapes.ts';
import { INKS } from '../../graph/drawing/theme.ts';
import { loadFontsFor } from '../../graph/figure/browser-fonts.ts';
import { FIGURE_FONT, POINTS_PER_MM } from '../../graph/figure/paper.ts';
import { useFigureSettings } from '../../state/figure.ts';
import { stem } from '../../state/save.ts';
import { messageOf } from '../../workers/bridge.ts';
import { Dialog } from '../controls/dialog.tsx';
import { chartShapes } from './chart-shapes.ts';
import { scriptNotes } from './notes.ts';
import { Amount, Notes, PaperFields, SaveButtons } from './paper-fields.tsx';
import { type FigureFormat, savePrint } from './save.ts';
import { Sheet } from './sheet.tsx';

/** Charts set their axes in type of this many pixels, which becomes the figure's type size. */
const CHART_TYPE = 11;
const TITLE_HEIGHT = 24;
const MARGIN = 6;
/** A chart is drawn in several steps, and is read once it has rested this long. */
const REST_MS = 80;

function usualHeight(width: number): number {
  return Math.round(Math.min(0.75 * width, 30 + 0.44 * width));
}

async function readChart(stage: HTMLElement, title: string, pointsPerPixel: number): Promise<PrintFigure> {
  await loadFontsFor([title, stage.textContent]);
  const [svg] = [...stage.querySelectorAll('svg')].sort((a, b) => b.clientWidth - a.clientWidth);
  if (!svg) throw new Error('There is no chart to save yet.');
  const { marks, texts } = chartShapes(svg, TITLE_HEIGHT);
  const { width } = stage.getBoundingClientRect();
  const height = TITLE_HEIGHT + svg.getBoundingClientRect().height + MARGIN;
  const { canvas, text } = INKS.light;
  const heading: Shape = {
    kind: 'text',
    text: title,
    x: MARGIN,
    y: 16,
    align: 'start',
    size: 13,
    weight: 700,
    fill: text,
  };
  const layers = {
    Background: [rectangle(0, 0, width, height, canvas)],
    Chart: marks,
    Labels: texts,
    Title: [heading],
  };
  return { title, width, height, pointsPerPixel, font: FIGURE_FONT, layers };
}

interface ChartDialogProps {
  title: string;
  /** The chart. It is drawn again out of sight, at the figure's size and in the light colours. */
  children: ReactNode;
  onClose(): void;
}

export function ChartDialog({ title, children, onClose }: ChartDialogProps): ReactElement {
  const { width, typeSize } = useFigureSettings(({ settings }) => settings);
  const [typed, setTyped] = useState<{ width: number; height: number } | null>(null);
  const [{ figure, failure }, setRead] = useState<{ figure?: PrintFigure; failure?: string }>({});
  const stage = useRef<HTMLDivElement>(null);
  const height = typed?.width === width ? typed.height : usualHeight(width);
  const pointsPerPixel = typeSize / CHART_TYPE;
  const pixels = (length: number): number => (length * POINTS_PER_MM) / pointsPerPixel;
  /** Settles when the chart has rested and been read. */
  const reading = useRef<Promise<PrintFigure> | null>(null);
  useEffect(() => {
    const element = stage.current;
    if (!element) return;
    let [changed, busy] = [0, false];
    const read = async (): Promise<PrintFigure> => {
      for (let seen = -1; seen !== changed; ) {
        seen = changed;
        await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), REST_MS));
      }
      busy = false;
      return readChart(element, title, pointsPerPixel);
    };
    const onChange = (): void => {
      changed++;
      if (busy) return;
      busy = true;
      const own = read();
      reading.current = own;
      own.then(
        (made) => reading.current === own && setRead({ figure: made }),
        (error: unknown) => reading.current === own && setRead({ failure: messageOf(error) }),
      );
    };
    const changes = new MutationObserver(onChange);
    changes.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
    onChange();
    return () => changes.disconnect();
  }, [title, pointsPerPixel]);
  const notes = useMemo(() => (figure ? scriptNotes(figure) : []), [figure]);
  const save = async (format: FigureFormat): Promise<string[]> => {
    const read = await reading.current;
    return read ? savePrint(`${stem()}-${title.toLowerCase().replaceAll(' ', '-')}`, read, format) : [];
  };
  return createPortal(
    <Dialog title={`Save ${title}`} className="chart-dialog" onClose={onClose}>
      <div className="stack">
        <PaperFields>
          <Amount
            label="Height"
            unit="mm"
            field="height"
            value={height}
            onChange={(given) => setTyped({ width, height: given })}
          />
        </PaperFields>
        <SaveButtons save={save} known={notes} />
        <Notes notes={notes} />
      </div>
      <div className="chart-sheet">
        <Sheet figure={figure ?? null} message={failure ?? 'Making the figure…'} />
      </div>
      <div
        ref={stage}
        className="paper chart-stage"
        inert
        style={{
          width: pixels(width),
          height: pixels(height) - TITLE_HEIGHT - MARGIN,
          fontFamily: FIGURE_FONT,
        }}
      >
        {children}
      </div>
    </Dialog>,
    document.body,
  );
}
