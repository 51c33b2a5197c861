import type { ReactElement } from 'react';
import { type LandscapeMethod, PRESETS } from '../../engine/recipe.ts';
import { brief } from '../../session/measure-names.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Check, type Choices, Select, Slider } from '../controls/fields.tsx';
import { Fold, Step } from './step.tsx';

const METHODS: Choices<LandscapeMethod> = [
  ['linkland', 'LinkLand'],
  ['nodeland', 'NodeLand'],
  ['perturland', 'PerturLand'],
  ['edgeweight', 'EdgeWeight'],
];

const ABOUT: Record<LandscapeMethod, string> = {
  linkland: 'A dense zone grows from every link. Links in many zones rise high.',
  nodeland: 'A dense zone grows from every node. Links in many zones rise high.',
  perturland: 'A ripple spreads from every node. Links that many reach rise high.',
  edgeweight: 'A link’s weight is its height, so you can bring heights of your own.',
};

export function LandscapeStep(): ReactElement {
  const { landscape, x, emphasis } = useSettings(({ recipe }) => recipe);
  const highest = useWork(({ outcome }) => outcome.highest);
  return (
    <Step
      title="Landscape"
      result={highest !== undefined && `heights to ${brief(highest)}`}
      activities={['landscape']}
    >
      <Select
        label="Heights by"
        value={landscape}
        choices={METHODS}
        onChange={(method) => changeRecipe({ landscape: method })}
      />
      <p className="muted small">{ABOUT[landscape]}</p>
      {landscape === 'perturland' && (
        <Slider
          label="Spread X"
          help="The part of a ripple that survives crossing the heaviest link. A larger X reaches further and takes longer."
          value={x}
          min={0}
          max={1}
          step={0.01}
          onChange={(value) => changeRecipe({ x: value })}
        />
      )}
      <Check
        label="Emphasise links"
        help="Our addition. Links whose ends share many neighbours count for more, which helps most where there are no weights."
        value={emphasis > 0}
        onChange={(on) => changeRecipe({ emphasis: on ? PRESETS.auto.emphasis : 0, landscape })}
      />
      {emphasis > 0 && (
        <Fold label="More">
          <Slider
            label="Emphasis power"
            help="How strongly shared neighbours count."
            value={emphasis}
            min={0.5}
            max={10}
            step={0.5}
            onChange={(value) => changeRecipe({ emphasis: value })}
          />
        </Fold>
      )}
    </Step>
  );
}
