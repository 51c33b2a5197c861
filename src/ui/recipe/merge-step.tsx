import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Segments, Select } from '../controls/fields.tsx';
import { twoPlaces } from '../words.ts';
import { Fold, Step } from './step.tsx';

const WAYS = [
  ['auto', 'Suggested'],
  ['own', 'Custom'],
  ['off', 'Off'],
] as const;

const CORRELATIONS = [
  ['spearman', 'Spearman'],
  ['pearson', 'Pearson'],
] as const;

/** Where a threshold of one's own starts when nothing is merged yet. */
const USUAL_THRESHOLD = 0.9;

export function MergeStep(): ReactElement {
  const { merge, correlation } = useSettings(({ recipe }) => recipe);
  const { modules, threshold = 1 } = useWork(({ outcome }) => outcome);
  const way = typeof merge === 'number' ? 'own' : merge;
  const about = {
    auto: `Modules that correlate above a threshold are joined. Our addition picks it from the network.`,
    own: `Modules that correlate above ${twoPlaces(Number(merge))} are joined.`,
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
            merge: chosen !== 'own' ? chosen : threshold < 1 ? Number(threshold.toFixed(2)) : USUAL_THRESHOLD,
          })
        }
      />
      <p className="muted small">{about[way]}</p>
      <Fold label="More">
        <Select
          label="Correlation"
          help="How two modules’ strengths are compared over all nodes. Spearman goes by ranks, as the original does. Pearson, our addition, heeds the strong members most."
          value={correlation}
          choices={CORRELATIONS}
          onChange={(value) => changeRecipe({ correlation: value })}
        />
      </Fold>
    </Step>
  );
}
