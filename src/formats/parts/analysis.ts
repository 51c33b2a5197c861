import { isIndex, listOf, oneOf, orNull, type SavedPart, shaped } from '../saved-part.ts';

export type StoredSelection =
  { kind: 'node'; node: number } | { kind: 'link'; link: number } | { kind: 'modules'; keys: number[] };

const SELECTIONS = [
  shaped({ kind: oneOf('node'), node: isIndex }),
  shaped({ kind: oneOf('link'), link: isIndex }),
  shaped({ kind: oneOf('modules'), keys: (keys) => listOf(isIndex)(keys) && (keys as number[]).length > 0 }),
];

export const SELECTION: SavedPart<StoredSelection | null> = {
  name: 'selection',
  initial: null,
  accepts: orNull((value) => SELECTIONS.some((test) => test(value))),
  undo: null,
  numbered: true,
  // What was selected belonged to the earlier result.
  rekey: (selection) => (selection?.kind === 'modules' ? null : selection),
};

/** The modules that names and positions still refer to, until those have been carried over to the new ones. */
export interface EarlierModules {
  /** Null after version 1, of whose modules only the centres are known, from their keys. */
  levels: { keys: number[]; members: number[][] }[] | null;
}

export const EARLIER_MODULES: SavedPart<EarlierModules | null> = {
  name: 'earlierModules',
  initial: null,
  accepts: orNull(
    shaped({ levels: orNull(listOf(shaped({ keys: listOf(isIndex), members: listOf(listOf(isIndex)) }))) }),
  ),
  undo: null,
  numbered: true,
};
