// Ties the fields of any store to projects, autosaves, reloads and undo.
import { create, type StoreApi } from 'zustand';
import type { Fields, SavedPart } from '../formats/saved-part.ts';
import type { RemoteQueries } from './connection.ts';
import { quietly, recordChange } from './undo.ts';

/** The open analysis's parts by name, those whose store has not been loaded included. */
export const useParts = create<Fields>(() => ({}));

type Send<T> = (queries: RemoteQueries, value: T) => Promise<unknown>;

interface Kept {
  part: SavedPart;
  load(): void;
  send?: Send<unknown>;
}

const kept = new Map<string, Kept>();

const heldValue = <T>({ name, initial }: SavedPart<T>): T =>
  name in useParts.getState() ? (useParts.getState()[name] as T) : initial;

/** Makes each change of a field a step to undo. */
export function undoable<State, Field extends keyof State & string>(
  store: StoreApi<State>,
  field: Field,
  label: string,
  subject: string = field,
): void {
  const setTo = (state: State): (() => void) => {
    const change = { [field]: state[field] } as unknown as Partial<State>;
    return () => store.setState(change);
  };
  store.subscribe((now, before) => {
    if (now[field] !== before[field]) recordChange(label, { subject, undo: setTo(before), redo: setTo(now) });
  });
}

/**
 * Makes a field of a store a saved part. With `send`, the analysis worker gets the value before its next picture,
 * whenever it has changed or the worker is new; such a store must be loaded with the first screen.
 */
export function keep<State, Field extends keyof State & string>(
  store: StoreApi<State>,
  field: Field,
  part: SavedPart<State[Field]>,
  send?: Send<State[Field]>,
): void {
  const load = (): void => {
    const value = heldValue(part);
    if (value !== store.getState()[field]) store.setState({ [field]: value } as unknown as Partial<State>);
  };
  load();
  kept.set(part.name, { part, load, send } as Kept);
  if (part.undo !== null) undoable(store, field, part.undo, part.name);
  store.subscribe((now, before) => {
    if (now[field] !== before[field] && now[field] !== heldValue(part))
      useParts.setState({ [part.name]: now[field] });
  });
}

/** Parts that are left out go back to their initial values. */
export function loadParts(parts: Fields): void {
  quietly(() => {
    useParts.setState(parts, true);
    for (const { load } of kept.values()) load();
  });
}

/** The parts that a worker needs and does not hold yet. `held` is what it has been sent. */
export function unsentParts(held: Map<string, unknown>): ((queries: RemoteQueries) => Promise<void>)[] {
  return [...kept.values()].flatMap(({ part, send }) => {
    const value = heldValue(part);
    if (!send || value === (held.has(part.name) ? held.get(part.name) : part.initial)) return [];
    return async (queries) => {
      await send(queries, value);
      held.set(part.name, value);
    };
  });
}
