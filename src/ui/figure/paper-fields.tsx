// The settings and the buttons that figures of the network and of charts share.
import { type ReactElement, type ReactNode, useState } from 'react';
import { FIGURE_LIMITS, type FigureSettings } from '../../formats/parts/figure.ts';
import { changeFigure, useFigureSettings } from '../../state/figure.ts';
import { messageOf } from '../../workers/bridge.ts';
import { Button } from '../controls/button.tsx';
import { Segments } from '../controls/fields.tsx';
import { NumberInput } from '../controls/number-input.tsx';
import type { FigureFormat } from './save.ts';

const SIZES = {
  one: { width: 85, height: null, typeSize: 6, resolution: 600 },
  two: { width: 180, height: null, typeSize: 7, resolution: 600 },
  slide: { width: 254, height: 143, typeSize: 12, resolution: 300 },
} satisfies Record<string, Partial<FigureSettings>>;

const SIZE_CHOICES = [
  ['one', 'One column'],
  ['two', 'Two columns'],
  ['slide', 'Slide'],
] as const;

interface AmountProps {
  label: string;
  unit: string;
  field: keyof typeof FIGURE_LIMITS;
  value: number;
  children?: ReactNode;
  onChange?(value: number): void;
}

export function Amount({ label, unit, field, value, children, onChange }: AmountProps): ReactElement {
  const [min, max] = FIGURE_LIMITS[field];
  return (
    <div className="amount-field row">
      <span className="grow">{label}</span>
      {children}
      <NumberInput
        label={`${label} in ${unit}`}
        {...{ value, min, max }}
        onChange={onChange ?? ((typed) => changeFigure({ [field]: typed }))}
      />
      <span className="unit muted small">{unit}</span>
    </div>
  );
}

/** `children` is the field for the height. */
export function PaperFields({ children }: { children: ReactNode }): ReactElement {
  const { width, typeSize, resolution } = useFigureSettings(({ settings }) => settings);
  const size = SIZE_CHOICES.find(([id]) => SIZES[id].width === width)?.[0] ?? null;
  return (
    <>
      <Segments label="Size" value={size} choices={SIZE_CHOICES} onChange={(id) => changeFigure(SIZES[id])} />
      <Amount label="Width" unit="mm" field="width" value={width} />
      {children}
      <Amount label="Type size" unit="pt" field="typeSize" value={typeSize} />
      <Amount label="PNG resolution" unit="dpi" field="resolution" value={resolution} />
    </>
  );
}

const FORMATS = [
  ['pdf', 'For a journal: vectors, with the fonts embedded'],
  ['svg', 'To edit in Inkscape: named layers and real text'],
  ['png', 'Pixels, with their resolution recorded'],
] as const;

interface SaveButtonsProps {
  save(format: FigureFormat): Promise<string[]>;
  /** Notes that are on show already. */
  known: string[];
}

export function SaveButtons({ save, known }: SaveButtonsProps): ReactElement {
  const [writing, setWriting] = useState<FigureFormat | null>(null);
  const [outcome, setOutcome] = useState<{ failure?: string; notes?: string[]; beside?: string }>({});
  const run = (format: FigureFormat): void => {
    setWriting(format);
    setOutcome({});
    save(format)
      .then(
        (notes) => setOutcome({ notes: notes.filter((note) => !known.includes(note)), beside: known.join() }),
        (error: unknown) => setOutcome({ failure: `The figure could not be saved. ${messageOf(error)}` }),
      )
      .finally(() => setWriting(null));
  };
  return (
    <>
      <fieldset className="save-buttons row" aria-label="Save as" aria-busy={writing !== null}>
        {FORMATS.map(([format, about]) => (
          <Button
            key={format}
            className={format === 'pdf' ? 'primary' : ''}
            title={about}
            disabled={writing === format}
            onClick={() => run(format)}
          >
            {format.toUpperCase()}
          </Button>
        ))}
      </fieldset>
      {outcome.failure && (
        <p className="note error small" role="alert">
          {outcome.failure}
        </p>
      )}
      {outcome.beside === known.join() && <Notes notes={outcome.notes ?? []} />}
    </>
  );
}

export function Notes({ notes }: { notes: string[] }): ReactNode {
  return notes.map((note) => (
    <p key={note} className="note small">
      {note}
    </p>
  ));
}
