import type { ReactElement } from 'react';
import { brief } from '../../session/measure-names.ts';
import { useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { SettingsForm } from './settings-form.tsx';
import { Step } from './step.tsx';

export function LandscapeStep(): ReactElement {
  const refine = useSettings(({ recipe }) => recipe.refine);
  const highest = useWork(({ outcome }) => outcome.highest);
  return (
    <Step
      title="Landscape"
      result={highest !== undefined && `heights to ${brief(highest)}`}
      activities={['landscape']}
    >
      {refine && <p className="muted small">Links in dense parts rise high.</p>}
      <SettingsForm step="landscape" />
    </Step>
  );
}
