import './figure.css';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { PrintFigure } from '../../graph/drawing/shapes.ts';
import { FIGURE_FONT, POINTS_PER_MM } from '../../graph/figure/paper.ts';
import { useFigureSettings } from '../../state/figure.ts';
import { stem } from '../../state/save.ts';
import { messageOf } from '../../workers/bridge.ts';
import { Dialog } from '../controls/dialog.tsx';
import { type Axes, CHART_TYPE, chartMargins, chartNotes, readChart } from './chart-figure.ts';
import { scriptNotes } from './notes.ts';
import { Amount, Notes, PaperFields, SaveButtons } from './paper-fields.tsx';
import { type FigureFormat, savePrint } from './save.ts';
import { Sheet } from './sheet.tsx';

/** A chart is drawn in several steps, and is read once it has rested this long. */
const REST_MS = 150;

function usualHeight(width: number): number {
  return Math.round(Math.min(0.75 * width, 30 + 0.44 * width));
}

interface ChartDialogProps {
  title: string;
  axes?: Axes;
  /** The chart. It is drawn again out of sight, at the figure's size and in the light colours. */
  children: ReactNode;
  onClose(): void;
}

export function ChartDialog({ title, axes, children, onClose }: ChartDialogProps): ReactElement {
  const { width, typeSize } = useFigureSettings(({ settings }) => settings);
  const [typed, setTyped] = useState<{ width: number; height: number } | null>(null);
  const [{ figure, failure }, setRead] = useState<{ figure?: PrintFigure; failure?: string }>({});
  const stage = useRef<HTMLDivElement>(null);
  const height = typed?.width === width ? typed.height : usualHeight(width);
  const pointsPerPixel = typeSize / CHART_TYPE;
  const pixels = (length: number): number => (length * POINTS_PER_MM) / pointsPerPixel;
  const { left, top, bottom } = chartMargins(axes);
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
      return readChart(element, title, pointsPerPixel, axes);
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
  }, [title, pointsPerPixel, String(axes)]);
  const notes = useMemo(() => (figure ? [...chartNotes(figure), ...scriptNotes(figure)] : []), [figure]);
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
          width: pixels(width) - left,
          height: Math.max(1, pixels(height) - top - bottom),
          fontFamily: FIGURE_FONT,
        }}
      >
        {children}
      </div>
    </Dialog>,
    document.body,
  );
}
