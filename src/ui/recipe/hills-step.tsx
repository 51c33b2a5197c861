import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { whole } from '../words.ts';
import { SettingsForm } from './settings-form.tsx';
import { Step } from './step.tsx';

export function HillsStep(): ReactElement {
  const refine = useSettings(({ recipe }) => recipe.refine);
  const { tops, unmerged } = useWork(({ outcome }) => outcome);
  const refined =
    refine && unmerged !== undefined && unmerged !== tops ? `, refined to ${whole(unmerged)}` : '';
  return (
    <Step
      title="Hills"
      result={tops !== undefined && counted(tops, 'top') + refined}
      activities={['hills', 'refine']}
    >
      {refine && (
        <p className="muted small">
          Hills seed the modules. Each node then takes those that its links lead into.
        </p>
      )}
      <SettingsForm step="hills" />
    </Step>
  );
}
