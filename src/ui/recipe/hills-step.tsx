import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { HillMethod, Norm } from '../../engine/recipe.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Check, type Choices, Select, Slider } from '../controls/fields.tsx';
import { whole } from '../words.ts';
import { Fold, Step } from './step.tsx';

const METHODS: Choices<HillMethod> = [
  ['proportional', 'ProportionalHill'],
  ['gradient', 'GradientHill'],
  ['total', 'TotalHill'],
];

const NORMS: Choices<Norm> = [
  ['H', 'height (H)'],
  ['W', 'weight (W)'],
  ['1', 'one (1)'],
];

const ABOUT: Record<HillMethod, string> = {
  proportional: 'Each top starts a module. A link takes its shares from all links above it.',
  gradient: 'Each top starts a module. A link follows its highest neighbour, so overlaps are few.',
  total: 'Each top starts a module. A link takes shares from all its neighbours, so overlaps are wide.',
};

export function HillsStep(): ReactElement {
  const { hills, norm, refine, cutoff } = useSettings(({ recipe }) => recipe);
  const { tops, unmerged } = useWork(({ outcome }) => outcome);
  const refined =
    refine && unmerged !== undefined && unmerged !== tops ? `, refined to ${whole(unmerged)}` : '';
  return (
    <Step
      title="Hills"
      result={tops !== undefined && counted(tops, 'top') + refined}
      activities={['hills', 'refine']}
    >
      <Select
        label="Shares by"
        value={hills}
        choices={METHODS}
        onChange={(method) => changeRecipe({ hills: method })}
      />
      <p className="muted small">{ABOUT[hills]}</p>
      <Check
        label="Refine memberships"
        help="Our addition. Starting from the hills, each node keeps the modules that its links give evidence for, and modules that are better explained as one are joined."
        value={refine}
        onChange={(on) => changeRecipe({ refine: on })}
      />
      <Slider
        label="Membership cut-off"
        help="A node is a member of a module where its strength is at least this fraction of its strongest. It decides outlines and member lists, and changes no strength."
        value={cutoff}
        min={0.01}
        max={1}
        step={0.01}
        onChange={(value) => changeRecipe({ cutoff: value })}
      />
      <Fold label="More">
        <Select
          label="A link counts"
          help="What a link’s memberships add up to. The original programs default to its height, and the Cytoscape plug-in uses its weight."
          value={norm}
          choices={NORMS}
          onChange={(value) => changeRecipe({ norm: value })}
        />
      </Fold>
    </Step>
  );
}
