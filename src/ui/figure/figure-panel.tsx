import './figure.css';
import { ArrowLeft } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { NO_EDITS } from '../../formats/parts/figure.ts';
import { useEdits } from '../../state/edits.ts';
import { changeFigure, closeFigureView, useFigureSettings, useFigureView } from '../../state/figure.ts';
import { useSelection } from '../../state/view.ts';
import { Button } from '../controls/button.tsx';
import { Check, Select } from '../controls/fields.tsx';
import { useGraphView } from '../stage/live.tsx';
import { usePreviewed } from './figure-preview.tsx';
import { fitNote, nameCounts, scriptNotes } from './notes.ts';
import { Amount, Notes, PaperFields, SaveButtons } from './paper-fields.tsx';
import { saveFigure } from './save.ts';
import { millimetres } from './sheet.tsx';

const NODE_NAMES = [
  ['auto', 'Automatic'],
  ['all', 'All that fit'],
  ['main', 'Largest nodes'],
  ['chosen', 'Only chosen'],
] as const;
const BACKGROUNDS = [
  ['white', 'White'],
  ['none', 'Transparent'],
  ['dark', 'Dark'],
] as const;
const MOST_LISTED = 200;

function Fit({ count }: { count: ReturnType<typeof nameCounts>[number] }): ReactElement {
  const { missed } = count;
  if (missed.length === 0) return <p className="muted small">{fitNote(count)}</p>;
  return (
    <details className="fold unfit">
      <summary>{fitNote(count)}</summary>
      <p className="muted small">
        To make room, choose a wider figure or smaller type. To show one name, select it and set its label to
        Always.
      </p>
      <p className="small">
        {missed.slice(0, MOST_LISTED).join(', ') + (missed.length > MOST_LISTED ? ', …' : '')}
      </p>
    </details>
  );
}

/** The figure's settings, in place of the recipe. */
export function FigurePanel(): ReactElement {
  const { settings } = useFigureSettings();
  const { zoomed, selection } = useFigureView();
  const made = usePreviewed((previewed) => previewed.made);
  const canZoom = useGraphView((view) => view !== null);
  const hasSelection = useSelection((state) => state.selection !== null);
  const edited = useEdits((edits) => Object.values(edits).some((table) => Object.keys(table).length > 0));
  const counts = made ? nameCounts(made) : [];
  const notes = useMemo(() => (made ? scriptNotes(made.figure) : []), [made]);
  const height = settings.height ?? (made ? millimetres(made.figure, made.figure.height) : settings.width);
  const isMap = made?.sources[0].numbering.isMap;
  return (
    <aside className="recipe figure-panel" aria-label="Figure">
      <section className="step stack">
        <div className="row">
          <h2 className="grow">Figure</h2>
          <Button icon={ArrowLeft} onClick={closeFigureView}>
            Back to the analysis
          </Button>
        </div>
        <PaperFields>
          <Amount label="Height" unit="mm" field="height" value={height}>
            <Check
              label="To fit"
              value={settings.height === null}
              onChange={(free) => changeFigure({ height: free ? null : Math.min(600, Math.max(20, height)) })}
            />
          </Amount>
        </PaperFields>
      </section>
      <section className="step stack" aria-label="Labels">
        <Select
          label={isMap ? 'Names' : 'Node names'}
          value={settings.nodeNames}
          choices={NODE_NAMES}
          onChange={(nodeNames) => changeFigure({ nodeNames })}
        />
        <div className="row wrap links">
          <Check
            label={isMap ? 'Outline names' : 'Module names'}
            value={settings.moduleNames}
            onChange={(moduleNames) => changeFigure({ moduleNames })}
          />
          <Check label="Legend" value={settings.legend} onChange={(legend) => changeFigure({ legend })} />
        </div>
        <div aria-live="polite">
          {counts.map((count) => (
            <Fit key={count.what} count={count} />
          ))}
        </div>
      </section>
      <section className="step stack" aria-label="Picture">
        <Select
          label="Background"
          value={settings.background}
          choices={BACKGROUNDS}
          onChange={(background) => changeFigure({ background })}
        />
        {!zoomed && (
          <Check
            label="Turned upright"
            value={made?.turned ?? false}
            onChange={(turned) => changeFigure({ turn: turned ? 'upright' : 'never' })}
          />
        )}
        {canZoom && (
          <Check
            label="Only the part zoomed in on"
            value={zoomed}
            onChange={(value) => useFigureView.setState({ zoomed: value })}
          />
        )}
        {(hasSelection || selection) && (
          <Check
            label="Highlight the selection"
            value={selection}
            onChange={(value) => useFigureView.setState({ selection: value })}
          />
        )}
        {edited && (
          <button type="button" className="link small" onClick={() => useEdits.setState(NO_EDITS)}>
            Clear my moves, colours and labels
          </button>
        )}
      </section>
      <section className="step stack" aria-label="Save">
        <SaveButtons save={saveFigure} known={[...counts.map(fitNote), ...notes]} />
        <Notes notes={notes} />
      </section>
    </aside>
  );
}
