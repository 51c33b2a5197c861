// What a row of the table of settings holds.

/** The results that the pipeline keeps, each made from the one before. */
export const STEPS = [
  'weights',
  'landscape',
  'hills',
  'modules',
  'correlations',
  'tree',
  'suggestion',
  'merge',
  'levels',
  'members',
] as const;

export type Step = (typeof STEPS)[number];

export interface NumberRange {
  low: number;
  high: number;
  /** Of a slider. */
  step: number;
  isWhole: boolean;
  /** What the help of the flag calls the number. */
  symbol: string;
  /** What a form offers in a list, in place of a slider. */
  usual?: number[];
}

/** The values that a setting may have: the numbers of a range, some named ones, or both. */
export interface Values<T> {
  range?: NumberRange;
  /** `word` is for flags, and `label` for forms. */
  named: { value: T; word: string; label: string }[];
}

export interface Setting<T, Recipe> {
  /** The version of recipes that brought it in, if not the first. */
  since?: number;
  /** The first result that it changes. */
  stage: Step | ((recipe: Recipe) => Step);
  /** Where this is false it has no effect, and forms hide it. */
  applies?(recipe: Recipe): boolean;
  /** The flags that make it apply, for the note that it had no effect. */
  needs?: string;
  values: Values<T>;
  /** Auto is Classic, and Cores is Auto, unless they have a value of their own. */
  presets: { classic: T; auto?: T; cores?: T };
  /** Whether a change of it leaves the preset, as moving a threshold does not. */
  defining?: true;
  label: string;
  help: string;
  /** For a switch, what its `--no-` flag does. */
  not?: string;
  /** A sentence on each choice, shown in place of the help. */
  about?: Record<string, string>;
  /** Words for the two ends of a slider. */
  ends?: [string, string];
  /** The step of the recipe panel that shows it, and whether it folds away. */
  form?: `${'landscape' | 'hills' | 'merge' | 'levels'}${'' | ' more'}`;
  /** Where this is true, it folds away all the same. */
  folds?(recipe: Recipe): boolean;
}

export function between(low: number, high: number, step: number, symbol: string): Values<never> {
  return { range: { low, high, step, isWhole: false, symbol }, named: [] };
}

export function count(...usual: number[]): Values<never> {
  return { range: { low: 1, high: Infinity, step: 1, isWhole: true, symbol: 'N', usual }, named: [] };
}

export const SWITCH: Values<boolean> = {
  named: [true, false].map((value) => ({ value, word: String(value), label: String(value) })),
};

export function choice<T extends string>(
  labels: Record<T, string>,
  order: readonly T[] = Object.keys(labels) as T[],
): Values<T> {
  return { named: order.map((value) => ({ value, word: value, label: labels[value] })) };
}

export function orWords<const T>({ range }: Values<never>, words: Record<string, T>): Values<T> {
  return { range, named: Object.entries(words).map(([word, value]) => ({ value, word, label: word })) };
}

export function accepts({ range, named }: Values<unknown>, value: unknown): boolean {
  if (!range || typeof value !== 'number') return named.some((one) => one.value === value);
  return value >= range.low && value <= range.high && (!range.isWhole || Number.isInteger(value));
}

/** The values in words, for an error. */
export function expected({ range, named }: Values<unknown>): string {
  const words = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    named.map(({ value }) => JSON.stringify(value)),
  );
  if (!range) return words;
  const numbers = range.isWhole
    ? `a whole number from ${range.low}`
    : `a number from ${range.low} to ${range.high}`;
  return words ? `${numbers}, or ${words}` : numbers;
}

/** A value as a flag spells it. */
export function wordOf({ named }: Values<unknown>, value: unknown): string {
  return named.find((one) => one.value === value)?.word ?? String(value);
}

/** The value that the text of a flag, link or form stands for. Other text comes back as it is. */
export function valueFrom({ range, named }: Values<unknown>, text: string): unknown {
  const match = named.find(({ value, word }) => word === text || String(value) === text);
  if (match) return match.value;
  return range && text.trim() !== '' && !Number.isNaN(Number(text)) ? Number(text) : text;
}
