import type { SavedPart } from './saved-part.ts';

/** Every part of a project beside its recipe, reading, view, names and layouts. */
export const SAVED_PARTS: SavedPart[] = [];
