import { useState } from 'react';
import { readNote, writeNote } from '../state/tab.ts';

/** State that outlasts its component and a reload of the tab. */
export function useKept<T>(
  name: string,
  initial: T,
  accepts: (value: unknown) => boolean,
): [T, (value: T) => void] {
  const key = `moduland-${name}`;
  const [value, setValue] = useState(() => {
    const note = readNote(key);
    return note !== null && accepts(note) ? (note as T) : initial;
  });
  const change = (to: T): void => {
    writeNote(key, to);
    setValue(to);
  };
  return [value, change];
}
