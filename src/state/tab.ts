// What this tab remembers over a reload. Where storage is blocked or full, it remembers nothing.
import type { StoreApi } from 'zustand';
import { isObject } from '../formats/saved-part.ts';

export function readNote(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/** Null takes the note away. Says whether it could be written. */
export function writeNote(key: string, note: unknown): boolean {
  try {
    if (note === null) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify(note));
    return true;
  } catch {
    return false;
  }
}

/** Keeps the fields of a store over a reload. A note that another release left is used only if it passes `fields`. */
export function keepInTab<State extends object>(
  name: string,
  store: StoreApi<State>,
  fields: { [Field in keyof State]?: (value: unknown) => boolean },
): void {
  const key = `moduland-${name}`;
  const tests = Object.entries(fields) as [keyof State & string, (value: unknown) => boolean][];
  const pick = (from: object): Partial<State> =>
    Object.fromEntries(tests.map(([field]) => [field, (from as State)[field]])) as Partial<State>;
  const note = readNote(key);
  if (isObject(note) && tests.every(([field, test]) => test(note[field]))) store.setState(pick(note));
  store.subscribe((state) => writeNote(key, pick(state)));
}
