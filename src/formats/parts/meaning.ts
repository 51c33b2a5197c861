import { isFlag, isText, listOf, oneOf, type SavedPart, shaped } from '../saved-part.ts';

/** How modules are tested for terms. */
export interface TermSettings {
  on: 'members' | 'core';
  /** The attributes whose sets are not tested. */
  unused: string[];
  /** Whether modules that the user has not named go by their best term. */
  naming: boolean;
}

export const TERMS: SavedPart<TermSettings> = {
  name: 'terms',
  initial: { on: 'members', unused: [], naming: false },
  accepts: shaped({ on: oneOf('members', 'core'), unused: listOf(isText), naming: isFlag }),
  undo: 'the change of terms',
};

/** The names as the user wrote them, those that match no node included. */
export const MY_LIST: SavedPart<string[]> = {
  name: 'list',
  initial: [],
  accepts: listOf(isText),
  undo: 'the change of My list',
};

/** Each axis is a measure, or "attribute:" and an attribute's name. */
export interface RoleAxes {
  x: string;
  y: string;
  log: boolean;
}

export const ROLES: SavedPart<RoleAxes> = {
  name: 'roles',
  initial: { x: 'centrality', y: 'bridgeness', log: false },
  accepts: shaped({ x: isText, y: isText, log: isFlag }),
  undo: null,
};
