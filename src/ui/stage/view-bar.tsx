import { SlidersHorizontal } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { MEASURES } from '../../engine/measures/table.ts';
import { ATTRIBUTE } from '../../session/measure-names.ts';
import { place } from '../../state/placement.ts';
import { changeView, useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Check, type Choices, Segments, Select } from '../controls/fields.tsx';
import { whole } from '../words.ts';

const MODES = [
  ['nodes', 'Nodes'],
  ['modules', 'Map'],
] as const;

function LevelStrip(): ReactElement {
  const levels = useWork((work) => work.levels);
  const first = useWork(({ outcome }) => outcome.modules);
  const shown = useWork(({ picture }) => picture?.level);
  const counts = first === undefined ? [] : [first, ...(levels ?? []).slice(1).map(({ modules }) => modules)];
  return (
    <fieldset className="level-strip row grow" aria-label="Level">
      {[...counts.entries()].map(([level, count]) => (
        <Button
          key={level}
          aria-pressed={level === shown}
          aria-label={`Level ${level}, ${counted(count, 'module')}`}
          title={level > 0 ? `${counted(count, 'module')} of the modules of level ${level - 1}` : undefined}
          onClick={() => changeView({ level })}
        >
          <small>Level {level}</small>
          {level === 0 ? counted(count, 'module') : whole(count)}
        </Button>
      ))}
    </fieldset>
  );
}

function useFieldChoices(): { colours: Choices<string>; sizes: Choices<string> } {
  const attributes = useWork(({ source }) => source?.info.attributes) ?? [];
  const hasStability = useWork(({ picture }) => picture?.hasStability);
  const measures = Object.entries(MEASURES)
    .filter(([, { from }]) => from !== 'stability' || hasStability)
    .map(([id, { label }]) => [id, label] as const);
  const of = (some: typeof attributes): Choices<string> => some.map(({ name }) => [ATTRIBUTE + name, name]);
  return {
    colours: [['module', 'Module'], ...measures, ...of(attributes)],
    sizes: [['equal', 'Equal'], ...measures, ...of(attributes.filter(({ kind }) => kind === 'number'))],
  };
}

export function ViewBar(): ReactElement {
  const view = useView((state) => state.view);
  const mode = useWork(({ picture }) => picture?.mode ?? null);
  const hasPositions = useWork(({ drawing }) => Boolean(drawing?.filePositions));
  const { colours, sizes } = useFieldChoices();
  const id = useId();
  return (
    <div className="view-bar row">
      <LevelStrip />
      <Segments
        label="Show the nodes, or a map with a disc for each module"
        value={view.mode ?? mode}
        choices={MODES}
        onChange={(chosen) => changeView({ mode: chosen })}
      />
      <Select
        label="Colour"
        value={view.colourBy}
        choices={colours}
        onChange={(colourBy) => changeView({ colourBy })}
      />
      <IconButton icon={SlidersHorizontal} label="Drawing options" popoverTarget={id} />
      <div id={id} popover="auto" className="view-options">
        <div className="stack">
          <Select
            label="Size"
            value={view.sizeBy}
            choices={sizes}
            onChange={(sizeBy) => changeView({ sizeBy })}
          />
          <Check
            label="Module outlines"
            value={view.outlines}
            onChange={(outlines) => changeView({ outlines })}
          />
          <Check
            label="Module names"
            value={view.moduleLabels}
            onChange={(moduleLabels) => changeView({ moduleLabels })}
          />
          <Check
            label="Node names"
            value={view.nodeLabels}
            onChange={(nodeLabels) => changeView({ nodeLabels })}
          />
          {hasPositions && (
            <Check
              label="The file’s coordinates"
              value={view.filePositions}
              onChange={(filePositions) => changeView({ filePositions })}
            />
          )}
          <Button
            disabled={mode === null || (hasPositions && view.filePositions)}
            title="By the modules now shown"
            onClick={() => place(true)}
          >
            Lay out again
          </Button>
        </div>
      </div>
    </div>
  );
}
