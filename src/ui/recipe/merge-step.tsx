import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Segments } from '../controls/fields.tsx';
import { tickText } from '../tuning/series.ts';
import { SettingsForm } from './settings-form.tsx';
import { Step } from './step.tsx';

const WAYS = [
  ['auto', 'Suggested'],
  ['own', 'Custom'],
  ['off', 'Off'],
] as const;

/** Where a threshold of one's own starts when nothing is merged yet. */
const USUAL_THRESHOLD = 0.9;

export function MergeStep(): ReactElement {
  const { merge } = useSettings(({ recipe }) => recipe);
  const { modules, threshold = 1 } = useWork(({ outcome }) => outcome);
  const way = typeof merge === 'number' ? 'own' : merge;
  const about = {
    auto: 'Drag the threshold left to join the modules that are most alike.',
    own: `Modules that correlate above ${tickText(Number(merge))} are joined.`,
    off: 'No modules are joined. Drag the threshold to join those that are alike.',
  };
  return (
    <Step title="Merge" result={modules !== undefined && counted(modules, 'module')} activities={['merge']}>
      <Segments
        label="Merging"
        value={way}
        choices={WAYS}
        onChange={(chosen) =>
          changeRecipe({
            merge: chosen !== 'own' ? chosen : threshold < 1 ? threshold : USUAL_THRESHOLD,
          })
        }
      />
      <p className="muted small">{about[way]}</p>
      <SettingsForm step="merge" />
    </Step>
  );
}
