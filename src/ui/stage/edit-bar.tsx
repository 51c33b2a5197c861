import './edit-bar.css';
import { Undo } from 'lucide-react';
import { type ReactElement, useState, useSyncExternalStore } from 'react';
import { PALETTE } from '../../graph/palette.ts';
import { SLICES } from '../../graph/scene.ts';
import { changeLabel, chooseColour, forgetMoves, type LabelTable, useEdits } from '../../state/edits.ts';
import { useSecondDrawing } from '../../state/second-drawing.ts';
import { gesture } from '../../state/undo.ts';
import { useSelection, useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Segments } from '../controls/fields.tsx';
import { Swatch } from '../controls/swatch.tsx';
import { numberingOf } from './panels.ts';
import { onShownChange, shownNow } from './shown.ts';

const SHOWN = [
  ['auto', 'If it fits'],
  ['always', 'Always'],
  ['never', 'Never'],
] as const;

/** The selected node or module, and where its edits are stored. */
interface Subject {
  name: string;
  table: LabelTable;
  id: string;
  /** Of a module. */
  colour?: string;
  movesId: string;
  items: number[];
}

function subjectNow(): Subject | null {
  const { selection } = useSelection.getState();
  const shown = shownNow();
  if (!shown || !selection || selection.kind === 'link') return null;
  const { drawing, picture } = shown;
  const { movesId, isMap, level } = numberingOf(shown);
  if (selection.kind === 'node') {
    const { node } = selection;
    const name = isMap ? undefined : drawing.scene.names[drawing.items.indexOf(node)];
    return name === undefined
      ? null
      : { name, table: 'nodeLabels', id: String(node), movesId, items: [node] };
  }
  const [key] = selection.keys;
  const module = picture.moduleKeys.indexOf(key);
  if (selection.keys.length > 1 || module < 0) return null;
  const { moduleNames, moduleColours, pies } = picture.appearance;
  return {
    name: moduleNames[module],
    table: isMap ? 'mapLabels' : 'moduleLabels',
    id: `${level}:${key}`,
    colour: moduleColours[module],
    movesId,
    items: [...drawing.items].filter((_, i) => pies.module[i * SLICES] === module),
  };
}

function ColourChoice({ id, colour }: { id: string; colour: string }): ReactElement {
  const chosen = useEdits(({ colours }): string | undefined => colours[id]);
  return (
    <fieldset className="colour-choice" aria-label="Module colour">
      {PALETTE.map((each) => (
        <button
          key={each}
          type="button"
          aria-label={each}
          aria-pressed={each === (chosen ?? colour)}
          style={{ background: each }}
          onClick={() => chooseColour(id, each)}
        />
      ))}
      <label className="row">
        <input
          type="color"
          value={chosen ?? colour}
          onChange={({ target }) => gesture('colour', () => chooseColour(id, target.value))}
        />
        Any colour
      </label>
      <Button className="quiet" disabled={!chosen} onClick={() => chooseColour(id, null)}>
        Automatic
      </Button>
    </fieldset>
  );
}

function SubjectBar({ name, table, id, colour, movesId, items }: Subject): ReactElement {
  const [colouring, setColouring] = useState(false);
  const label = useEdits((edits) => edits[table][id]);
  const moved = useEdits(({ moves }) => items.some((item) => moves[movesId]?.[item]));
  const show = label?.show ?? (label?.offset && true);
  const putBack = (): void => {
    if (moved) forgetMoves(movesId, items);
    if (label?.offset) changeLabel(table, id, { offset: undefined });
  };
  return (
    <fieldset className="edit-bar row small" aria-label={`Appearance of ${name}`}>
      {colour && (
        <Button className="quiet" aria-expanded={colouring} onClick={() => setColouring(!colouring)}>
          <Swatch colour={colour} /> Colour…
        </Button>
      )}
      <span className="muted">Label</span>
      <Segments
        label="Show its label"
        value={show === undefined ? 'auto' : show ? 'always' : 'never'}
        choices={SHOWN}
        onChange={(choice) =>
          changeLabel(
            table,
            id,
            choice === 'auto' ? { show: undefined, offset: undefined } : { show: choice === 'always' },
          )
        }
      />
      <IconButton
        icon={Undo}
        label="Put back what was dragged"
        disabled={!moved && !label?.offset}
        onClick={putBack}
      />
      {colour && colouring && <ColourChoice id={id} colour={colour} />}
    </fieldset>
  );
}

/** The colour and the label of what is selected. */
export function EditBar(): ReactElement | null {
  useSelection(({ selection }) => selection);
  useWork(({ picture }) => picture);
  useView(({ view }) => view.filePositions);
  useSyncExternalStore(onShownChange, () => shownNow() !== null);
  const replaced = useSecondDrawing(({ second }) => Boolean(second?.first));
  const subject = subjectNow();
  return subject && !(replaced && subject.colour) ? (
    <SubjectBar key={subject.table + subject.id} {...subject} />
  ) : null;
}
