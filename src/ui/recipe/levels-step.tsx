import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Select, Slider } from '../controls/fields.tsx';
import { Fold, Step } from './step.tsx';

export function LevelsStep(): ReactElement {
  const { threshold, levels: limit } = useSettings(({ recipe }) => recipe);
  const levels = useWork((work) => work.levels);
  const nextLinks = useWork((work) => work.nextLinks);
  const limits = [...new Set([1, 2, 3, 4, 5, limit ?? 1])].map(
    (count) => [String(count), String(count)] as const,
  );
  return (
    <Step title="Levels" result={levels !== null && counted(levels.length, 'level')} activities={['levels']}>
      <Slider
        label="Threshold Y, %"
        help="Strengths under this percentage of a node’s total do not count towards the links of the next level."
        value={threshold}
        min={0}
        max={100}
        step={1}
        onChange={(value) => changeRecipe({ threshold: value })}
      />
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
      <Fold label="More">
        <Select
          label="Most levels"
          help="Stops the climb early. 1 gives level 0 alone."
          value={String(limit ?? 'all')}
          choices={[['all', 'All'], ...limits]}
          onChange={(value) => changeRecipe({ levels: value === 'all' ? null : Number(value) })}
        />
      </Fold>
    </Step>
  );
}
