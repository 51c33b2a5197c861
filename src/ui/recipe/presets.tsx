import type { ReactElement } from 'react';
import { PRESETS } from '../../engine/recipe.ts';
import { presetOf } from '../../engine/recipe-check.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { Segments } from '../controls/fields.tsx';

const CHOICES = [
  ['auto', 'Auto'],
  ['cores', 'Cores'],
  ['classic', 'Classic'],
] as const;

const ABOUT = {
  auto: 'Finds overlapping modules and their levels, with nothing to set.',
  cores: 'Finds small dense groups, such as protein complexes. Other nodes stay in no module.',
  classic: 'ModuLand as published in 2010.',
  custom: 'Your own recipe, changed from a preset.',
};

export function Presets(): ReactElement {
  const preset = useSettings(({ recipe }) => presetOf(recipe));
  const isFirstVersion = useSettings(
    ({ recipe }) => recipe.linkage === 'single' && recipe.hierarchy === 'published',
  );
  const { linkage, hierarchy, overlap } = PRESETS.auto;
  return (
    <>
      <Segments
        label="Preset"
        value={preset}
        choices={CHOICES}
        onChange={(name) => changeRecipe(PRESETS[name])}
      />
      <p className="muted small">{ABOUT[preset ?? 'custom']}</p>
      {preset === 'auto' && isFirstVersion && (
        <p className="note small">
          This recipe keeps single linkage and the published levels.{' '}
          <button
            type="button"
            className="link"
            onClick={() => changeRecipe({ linkage, hierarchy, overlap })}
          >
            Use the current settings
          </button>
        </p>
      )}
    </>
  );
}
