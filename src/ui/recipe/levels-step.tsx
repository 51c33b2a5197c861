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
  return (
    <p className="muted small">Modules with many links between them form the modules of the next level.</p>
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
