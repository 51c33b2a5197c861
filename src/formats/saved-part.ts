/** Gives the key that a module of an earlier result has now, or null where nothing matches it. */
export type Rekey = (level: number, key: number) => number | null;

/** Something that the user adds to an analysis. Projects, autosaves and undo all follow from this description. */
export interface SavedPart<T = unknown> {
  /** Its entry in a project, which can never change. */
  name: string;
  /** What a new analysis starts with. Values are JSON and typed arrays, and are replaced, never changed in place. */
  initial: T;
  /** Whether a value from a file is sound. */
  accepts(value: unknown): boolean;
  /** Completes "Undo …". Null for what is saved but makes no step, such as the selection. */
  undo: string | null;
  /** Holds node numbers or module keys, which another reading of the file makes meaningless. */
  numbered?: boolean;
  /** Carries module keys over when the modules are found afresh. */
  rekey?(value: T, to: Rekey): T;
}

export type Fields = Record<string, unknown>;
type Test = (value: unknown) => boolean;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isText = (value: unknown): value is string => typeof value === 'string';
export const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';
export const isIndex = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

export const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every((item) => test(item));
export const recordOf =
  (test: Test): Test =>
  (value) =>
    isObject(value) && Object.values(value).every((item) => test(item));
export const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && Object.entries(tests).every(([field, test]) => test(value[field]));
export const oneOf =
  (...choices: unknown[]): Test =>
  (value) =>
    choices.includes(value);
export const orNull =
  (test: Test): Test =>
  (value) =>
    value === null || test(value);
export const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);

/** The `rekey` of a record under "level:key". */
export function rekeyRecord<T>(record: Record<string, T>, to: Rekey): Record<string, T> {
  const entries = Object.entries(record).flatMap(([id, value]) => {
    const [level, key] = id.split(':').map(Number);
    const now = to(level, key);
    return now === null ? [] : [[`${level}:${now}`, value] as const];
  });
  return Object.fromEntries(entries);
}
