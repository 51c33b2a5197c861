// The fields of the recipe panel, made from the table of settings.
import type { ReactElement, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { type Recipe, SETTING_NAMES, SETTINGS, type SettingName } from '../../engine/recipe.ts';
import { type Setting, valueFrom, wordOf } from '../../engine/recipe-setting.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { Check, type Choices, Select, Slider } from '../controls/fields.tsx';
import { Fold } from './step.tsx';

function choicesOf({ values }: Setting<unknown, Recipe>, value: unknown): Choices<string> {
  const counts = new Set([...(values.range?.usual ?? []), ...(typeof value === 'number' ? [value] : [])]);
  return [
    ...values.named.map(({ word, label }) => [word, label] as const),
    ...[...counts].map((count) => [String(count), String(count)] as const),
  ];
}

function Field({ name }: { name: SettingName }): ReactElement | null {
  const setting: Setting<unknown, Recipe> = SETTINGS[name];
  const { label, help, values, about, ends, applies } = setting;
  const value = useSettings(({ recipe }) => (applies?.(recipe) === false ? undefined : recipe[name]));
  if (value === undefined) return null;
  const onChange = (chosen: unknown): void => changeRecipe({ [name]: chosen });
  if (typeof value === 'boolean') return <Check {...{ label, help, value, onChange }} />;
  if (values.range && !values.range.usual) {
    const { low: min, high: max, step } = values.range;
    return <Slider {...{ label, help, ends, min, max, step, onChange }} value={Number(value)} />;
  }
  const word = wordOf(values, value);
  return (
    <>
      <Select
        label={label}
        help={about ? undefined : help}
        value={word}
        choices={choicesOf(setting, value)}
        onChange={(chosen) => onChange(valueFrom(values, chosen))}
      />
      {about && <p className="muted small">{about[word]}</p>}
    </>
  );
}

interface FormProps {
  step: 'landscape' | 'hills' | 'merge' | 'levels';
  /** Shown between the fields and those that fold away. */
  children?: ReactNode;
}

export function SettingsForm({ step, children }: FormProps): ReactElement {
  const folded = useSettings(
    useShallow(({ recipe }) => SETTING_NAMES.filter((name) => SETTINGS[name].folds?.(recipe))),
  );
  const placeOf = (name: SettingName): string =>
    `${SETTINGS[name].form}${folded.includes(name) ? ' more' : ''}`;
  const fields = (place: string): ReactElement[] =>
    SETTING_NAMES.filter((name) => placeOf(name) === place).map((name) => <Field key={name} name={name} />);
  return (
    <>
      {fields(step)}
      {children}
      <Fold label="More">{fields(`${step} more`)}</Fold>
    </>
  );
}
