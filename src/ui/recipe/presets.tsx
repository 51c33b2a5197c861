import type { ReactElement } from 'react';
import { PRESETS } from '../../engine/recipe.ts';
import { presetOf } from '../../engine/recipe-check.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { Segments } from '../controls/fields.tsx';

const CHOICES = [
  ['auto', 'Auto'],
  ['classic', 'Classic'],
] as const;

const ABOUT = {
  auto: 'The method with our additions.',
  classic: 'The method as published in 2010.',
  custom: 'Your own recipe, changed from a preset.',
};

export function Presets(): ReactElement {
  const preset = useSettings(({ recipe }) => presetOf(recipe));
  return (
    <>
      <Segments
        label="Preset"
        value={preset}
        choices={CHOICES}
        onChange={(name) => changeRecipe(PRESETS[name])}
      />
      <p className="muted small">{ABOUT[preset ?? 'custom']}</p>
    </>
  );
}
