import type { Recipe } from '../../engine/recipe.ts';
import { isIndex, isObject, isText, listOf, orNull, type SavedPart, shaped } from '../saved-part.ts';

/** A result that was set aside, to compare later ones with. */
export interface Pin {
  label: string;
  recipe: Recipe;
  /** Per module. */
  labels: string[];
  members: number[][];
}

const isShaped = shaped({
  label: isText,
  recipe: isObject,
  labels: listOf(isText),
  members: listOf(listOf(isIndex)),
});

export const PIN: SavedPart<Pin | null> = {
  name: 'pin',
  initial: null,
  accepts: orNull(isShaped),
  undo: 'the pin',
  numbered: true,
};
