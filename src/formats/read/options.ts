import { ReadError, type ReadOptions } from '../dataset.ts';

type Rule = [test: (value: unknown) => boolean, expected: string];

const from = (least: number): Rule => [
  (value) => Number.isInteger(value) && Number(value) >= least,
  `a whole number from ${least} up`,
];
const oneOf = (...choices: string[]): Rule => [
  (value) => choices.includes(String(value)),
  `one of ${choices.join(', ')}`,
];
const flag: Rule = [(value) => typeof value === 'boolean', 'true or false'];

const text: Rule = [(value) => typeof value === 'string' && value !== '', 'a name'];

const RULES: Record<keyof ReadOptions, Rule> = {
  encoding: [(value) => typeof value === 'string', 'the name of an encoding'],
  separator: oneOf('whitespace', 'tab', 'comma', 'semicolon'),
  decimal: oneOf('point', 'comma'),
  header: flag,
  skip: from(0),
  table: oneOf('links', 'matrix', 'list', 'nominations', 'transposed'),
  sourceColumn: from(1),
  targetColumn: from(1),
  weightColumn: from(0),
  targetColumns: [
    (value) => Array.isArray(value) && value.length > 0 && value.every(from(1)[0]),
    'at least one column, counted from 1',
  ],
  weight: text,
  split: oneOf('none', 'semicolon', 'bar', 'comma', 'slash', 'space'),
  fillDown: flag,
  twoMode: flag,
  project: oneOf('first', 'second'),
  label: text,
  directed: flag,
  file: text,
  nodePart: from(0),
  part: from(1),
  relations: [
    (value) => Array.isArray(value) && value.length > 0 && value.every(Number.isInteger),
    'at least one number',
  ],
  absolute: flag,
  largestComponent: flag,
  minWeight: [(value) => Number.isFinite(value), 'a number'],
};

/** Options come from forms, flags and saved files, none of which the types can vouch for. */
export function checkOptions(options: ReadOptions): void {
  for (const option of Object.keys(RULES) as (keyof ReadOptions)[]) {
    const [test, expected] = RULES[option];
    if (options[option] === undefined || test(options[option])) continue;
    const words = option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    throw new ReadError(`The setting “${words}” must be ${expected}.`, { option });
  }
}
