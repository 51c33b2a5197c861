import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { SettingsForm } from './settings-form.tsx';
import { Step } from './step.tsx';

function Published(): ReactElement {
  const nextLinks = useWork((work) => work.nextLinks);
  return (
    <p className="muted small">
      Modules become the nodes of the next level
      {nextLinks === null ? (
        '.'
      ) : (
        <>
          , and their overlaps its <b>{counted(nextLinks, 'link')}</b>.
        </>
      )}
    </p>
  );
}

function Nested(): ReactElement {
  const levels = useWork((work) => work.levels) ?? [];
  const weak = [...levels.keys()].filter((level) => level > 0 && levels[level].weak).map(String);
  return (
    <>
      <p className="muted small">Closely linked modules are grouped into those of the next level.</p>
      {weak.length > 0 && (
        <p className="muted small">
          {weak.length > 1 ? 'Levels' : 'Level'} {new Intl.ListFormat('en-GB').format(weak)}{' '}
          {weak.length > 1 ? 'are' : 'is'} <b>weak</b>: the links between modules are too few or too even to
          rule out chance.
        </p>
      )}
    </>
  );
}

export function LevelsStep(): ReactElement {
  const isNested = useSettings(({ recipe }) => recipe.hierarchy === 'nested');
  const levels = useWork((work) => work.levels);
  return (
    <Step title="Levels" result={levels !== null && counted(levels.length, 'level')} activities={['levels']}>
      <SettingsForm step="levels">{isNested ? <Nested /> : <Published />}</SettingsForm>
    </Step>
  );
}
