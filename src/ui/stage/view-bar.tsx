import { SlidersHorizontal } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { place } from '../../state/placement.ts';
import { changeView, useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Check, Segments, Select } from '../controls/fields.tsx';
import { useFieldChoices } from '../field-choices.ts';
import { whole } from '../words.ts';

const MODES = [
  ['nodes', 'Nodes'],
  ['modules', 'Map'],
] as const;

const WEAK = 'Could be chance: the links between the modules below are too few or too even to tell.';

function LevelStrip(): ReactElement {
  const levels = useWork((work) => work.levels);
  const first = useWork(({ outcome }) => outcome.modules);
  const shown = useWork(({ picture }) => picture?.level);
  const counts = first === undefined ? [] : [first, ...(levels ?? []).slice(1).map(({ modules }) => modules)];
  // Level 0 has its own notice above the drawing.
  const isWeak = (level: number): boolean => level > 0 && counts[level] > 1 && levels?.[level]?.weak === true;
  return (
    <fieldset className="level-strip row grow" aria-label="Level">
      {[...counts.entries()].map(([level, count]) => (
        <Button
          key={level}
          aria-pressed={level === shown}
          className={isWeak(level) ? 'weak-level' : ''}
          aria-label={`Level ${level}, ${counted(count, 'module')}${isWeak(level) ? ', weak' : ''}`}
          title={
            isWeak(level)
              ? WEAK
              : level > 0
                ? `${counted(count, 'module')} of the modules of level ${level - 1}`
                : undefined
          }
          onClick={() => changeView({ level })}
        >
          <small>
            Level {level}
            {isWeak(level) && ', weak'}
          </small>
          {level === 0 ? counted(count, 'module') : whole(count)}
        </Button>
      ))}
    </fieldset>
  );
}

export function ViewBar(): ReactElement {
  const view = useView((state) => state.view);
  const mode = useWork(({ picture }) => picture?.mode ?? null);
  const hasPositions = useWork(({ drawing }) => Boolean(drawing?.filePositions));
  const { numbers, all } = useFieldChoices();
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
        choices={[['module', 'Module'], ...all]}
        onChange={(colourBy) => changeView({ colourBy })}
      />
      <IconButton icon={SlidersHorizontal} label="Drawing options" popoverTarget={id} />
      <div id={id} popover="auto" className="view-options">
        <div className="stack">
          <Select
            label="Size"
            value={view.sizeBy}
            choices={[['equal', 'Equal'], ...numbers]}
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
