// The form of the preview: one control for each option that applies to the file.
import type { ReactElement } from 'react';
import type { Preview, ReadOptions } from '../../formats/dataset.ts';
import { shorten } from '../../graph/drawing/text.ts';
import { Check, Select } from '../controls/fields.tsx';
import { NumberInput } from '../controls/number-input.tsx';

type Value = string | number | boolean;
type Menu = [option: keyof ReadOptions, label: string, choices: [Value, string][]];

const ENCODINGS: [string, string][] = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16 LE'],
  ['utf-16be', 'UTF-16 BE'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['iso-8859-2', 'Central European (ISO)'],
  ['windows-1251', 'Cyrillic'],
  ['koi8-r', 'Cyrillic (KOI8-R)'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-1257', 'Baltic'],
  ['macintosh', 'Mac Roman'],
  ['shift_jis', 'Japanese'],
  ['gb18030', 'Chinese, simplified'],
  ['big5', 'Chinese, traditional'],
  ['euc-kr', 'Korean'],
];

const HELP: Partial<Record<keyof ReadOptions, string>> = {
  table:
    'A link on each row; a square of weights with a row and a column per node; or a node followed by all its neighbours.',
  weightColumn: 'How strong each link is. Greater means closer, so distances will not do.',
  directed: 'Only PerturLand follows directions. All else adds up the two directions of a link.',
  encoding: 'Change this if accented letters in the rows below look wrong.',
};

function menusFor({ rows, parts, settings }: Preview): Menu[] {
  const width = Math.max(0, ...rows.map((row) => row.length));
  const columns = Array.from({ length: width }, (_, i): [number, string] => [
    i + 1,
    settings.header && rows[0][i] ? `${i + 1}: ${shorten(rows[0][i], 18)}` : `Column ${i + 1}`,
  ]);
  return [
    ['part', 'Network', parts.map((name, i) => [i + 1, `${i + 1}: ${shorten(name, 24)}`])],
    [
      'table',
      'Rows are',
      [
        ['links', 'Links'],
        ['matrix', 'A matrix'],
        ['list', 'Nodes with neighbours'],
      ],
    ],
    [
      'separator',
      'Separator',
      [
        ['whitespace', 'Spaces'],
        ['tab', 'Tab'],
        ['comma', 'Comma'],
        ['semicolon', 'Semicolon'],
      ],
    ],
    ['sourceColumn', 'From', columns],
    ['targetColumn', 'To', columns],
    ['weightColumn', 'Weight', [[0, 'None'], ...columns]],
    [
      'decimal',
      'Decimals',
      [
        ['point', 'Point, as in 1.5'],
        ['comma', 'Comma, as in 1,5'],
      ],
    ],
    [
      'header',
      'First row',
      [
        [true, 'Is a header'],
        [false, 'Is data'],
      ],
    ],
    [
      'directed',
      'Direction',
      [
        [false, 'Undirected'],
        [true, 'Directed'],
      ],
    ],
    ['encoding', 'Encoding', ENCODINGS],
  ];
}

interface SettingsProps {
  preview: Preview;
  options: ReadOptions;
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

export function Settings({ preview, options, doubt, onChange }: SettingsProps): ReactElement {
  const values = { directed: false, ...preview.settings, ...options };
  const isTable = ['table', 'separator', 'header'].some((option) => option in values);
  const linkColumns = isTable && (values.table ?? 'links') === 'links';
  const applies = (option: keyof ReadOptions): boolean =>
    option in values ||
    option === doubt ||
    (option.endsWith('Column') ? linkColumns : isTable && ['table', 'header'].includes(option));
  const relations = values.relations ?? preview.relations.map(({ id }) => id);
  return (
    <div className="preview-settings">
      {menusFor(preview)
        .filter(([option, , choices]) => choices.length > 1 && applies(option))
        .map(([option, label, choices]) => {
          const value = String((option === doubt ? options : values)[option] ?? '');
          const texts = choices.map(([choice, text]) => [String(choice), text] as const);
          const unlisted = texts.every(([choice]) => choice !== value);
          return (
            <div key={option} className={option === doubt ? 'doubt' : ''}>
              <Select
                label={label}
                help={HELP[option]}
                value={value}
                choices={unlisted ? [[value, value || 'Choose…'], ...texts] : texts}
                onChange={(text) =>
                  onChange({ [option]: choices.find(([choice]) => String(choice) === text)?.[0] })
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
