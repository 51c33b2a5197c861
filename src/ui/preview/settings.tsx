// The form of the preview: one control for each option that applies to the file.
import type { ReactElement } from 'react';
import type { Preview, ReadOptions, Treatment } from '../../formats/dataset.ts';
import { Check, Select } from '../controls/fields.tsx';
import { NumberInput } from '../controls/number-input.tsx';
import { HELP, menusFor } from './menus.ts';

interface SettingsProps {
  preview: Preview;
  options: ReadOptions;
  files: string[];
  kinds: Treatment['kinds'];
  /** The option that the reader could not settle. */
  doubt?: keyof ReadOptions;
  onChange(change: ReadOptions): void;
}

function NumberField({ label, ...input }: Parameters<typeof NumberInput>[0]): ReactElement {
  return (
    <div className="field-head">
      {label}
      <NumberInput label={label} {...input} />
    </div>
  );
}

export function Settings({ preview, options, files, kinds, doubt, onChange }: SettingsProps): ReactElement {
  const values = { directed: false, ...preview.settings, ...options };
  const isTable = ['table', 'separator', 'header'].some((option) => option in values);
  const linkColumns = isTable && (values.table ?? 'links') === 'links';
  const applies = (option: keyof ReadOptions): boolean =>
    option === 'targetColumn' || option === 'weightColumn'
      ? linkColumns
      : option in values ||
        [doubt, 'file', 'project'].includes(option) ||
        (option === 'sourceColumn' ? linkColumns : isTable && ['table', 'header'].includes(option));
  const nominated = values.targetColumns ?? [];
  const relations = values.relations ?? preview.relations.map(({ id }) => id);
  return (
    <div className="preview-settings">
      {menusFor(preview, files, kinds)
        .filter(([option, , choices]) => choices.length > 1 && applies(option))
        .map(([option, label, choices]) => {
          const value = String((option === doubt ? options : values)[option] ?? '');
          const texts = choices.map(([choice, text]) => [String(choice ?? ''), text] as const);
          const unlisted = texts.every(([choice]) => choice !== value);
          return (
            <div key={option} className={option === doubt ? 'doubt' : ''}>
              <Select
                label={label}
                help={HELP[option]}
                value={value}
                choices={unlisted ? [[value, value || 'Choose…'], ...texts] : texts}
                onChange={(text) =>
                  onChange({ [option]: choices.find(([choice]) => String(choice ?? '') === text)?.[0] })
                }
              />
            </div>
          );
        })}
      {(isTable || doubt === 'skip') && (
        <NumberField
          label="Rows to skip"
          value={values.skip ?? 0}
          min={0}
          max={Number.POSITIVE_INFINITY}
          whole
          onChange={(skip) => onChange({ skip })}
        />
      )}
      <NumberField
        label="Drop links under a weight of"
        value={values.minWeight ?? 0}
        min={0}
        max={Number.POSITIVE_INFINITY}
        onChange={(least) => onChange({ minWeight: least || undefined })}
      />
      <Check
        label="Largest component only"
        value={values.largestComponent ?? false}
        onChange={(on) => onChange({ largestComponent: on || undefined })}
      />
      <Check
        label="Negative weights by their size"
        help="Counts −3 as 3. Otherwise links with a negative weight are left out."
        value={values.absolute ?? false}
        onChange={(on) => onChange({ absolute: on || undefined })}
      />
      {values.table === 'nominations' && (
        <fieldset className="row wrap">
          <legend className="muted small">Columns of nominations</legend>
          {[...(preview.rows[0] ?? []).entries()]
            .filter(([i]) => i + 1 !== values.sourceColumn)
            .map(([i, name]) => (
              <Check
                key={i}
                label={(values.header && name) || `Column ${i + 1}`}
                value={nominated.includes(i + 1)}
                onChange={(on) =>
                  onChange({
                    targetColumns: on ? [...nominated, i + 1] : nominated.filter((other) => other !== i + 1),
                  })
                }
              />
            ))}
        </fieldset>
      )}
      {preview.relations.length > 1 && (
        <fieldset className="row wrap">
          <legend className="muted small">Relations</legend>
          {preview.relations.map(({ id, name }) => (
            <Check
              key={id}
              label={name || `Relation ${id}`}
              value={relations.includes(id)}
              onChange={(on) =>
                onChange({ relations: on ? [...relations, id] : relations.filter((other) => other !== id) })
              }
            />
          ))}
        </fieldset>
      )}
    </div>
  );
}
