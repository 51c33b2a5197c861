// The options of the preview that are chosen from a list.
import type { Preview, ReadOptions, Treatment } from '../../formats/dataset.ts';
import { shorten } from '../../graph/drawing/text.ts';

type Value = string | number | boolean | undefined;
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

export const HELP: Partial<Record<keyof ReadOptions, string>> = {
  table:
    'A link on each row; a square of weights with a row and a column per node; a node followed by all its neighbours; a survey with a column for each nomination; or a link in each column.',
  weightColumn: 'How strong each link is. Greater means closer, so distances will not do.',
  twoMode: 'With two kinds, such as users and films, user 3 and film 3 are different nodes.',
  directed: 'Only PerturLand follows directions. All else adds up the two directions of a link.',
  encoding: 'Change this if accented letters in the rows below look wrong.',
};

export function menusFor(
  { rows, parts, settings, weights = [] }: Preview,
  files: string[],
  kinds: Treatment['kinds'],
): Menu[] {
  const width = Math.max(0, ...rows.map((row) => row.length));
  const columns = Array.from({ length: width }, (_, i): [number, string] => [
    i + 1,
    settings.header && rows[0][i] ? `${i + 1}: ${shorten(rows[0][i], 18)}` : `Column ${i + 1}`,
  ]);
  const numbered = parts.map((name, i): [number, string] => [i + 1, `${i + 1}: ${shorten(name, 24)}`]);
  return [
    ['file', 'Links are in', files.map((name) => [name, shorten(name, 26)])],
    ['part', 'Network', numbered],
    ['nodePart', 'Table of nodes', [[0, 'None'], ...numbered.filter(([part]) => part !== settings.part)]],
    [
      'table',
      'Rows are',
      [
        ['links', 'Links'],
        ['matrix', 'A matrix'],
        ['list', 'Nodes with neighbours'],
        ['nominations', 'People who name others'],
        ['transposed', 'Sources above targets'],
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
      'weight',
      'Weight',
      [['none', 'None'], ...weights.map((name): [string, string] => [name, shorten(name, 26)])],
    ],
    [
      'split',
      'Several names in a cell',
      [
        ['none', 'No'],
        ['semicolon', 'Between semicolons'],
        ['bar', 'Between bars'],
        ['comma', 'Between commas'],
        ['slash', 'Between slashes'],
        ['space', 'Between spaces'],
      ],
    ],
    [
      'fillDown',
      'A blank source',
      [
        [false, 'Makes no link'],
        [true, 'Repeats the one above'],
      ],
    ],
    [
      'twoMode',
      'Kinds of node',
      [
        [false, 'One'],
        [true, 'Two, kept apart'],
      ],
    ],
    [
      'project',
      'Keep',
      [
        [undefined, 'Both kinds'],
        ...kinds.map(({ name }, i): [string, string] => [
          i ? 'second' : 'first',
          `Only ${shorten(name, 20)}`,
        ]),
      ],
    ],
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
