import { EARLIER_MODULES, SELECTION } from './parts/analysis.ts';
import { COLOURS, FIGURE, MAP_LABELS, MODULE_LABELS, MOVES, NODE_LABELS } from './parts/figure.ts';
import { MY_LIST, ROLES, TERMS } from './parts/meaning.ts';
import { PIN } from './parts/pin.ts';
import { SECOND } from './parts/second.ts';
import type { SavedPart } from './saved-part.ts';

/** Every part of a project beside its recipe, reading, view, names and layouts. */
export const SAVED_PARTS: SavedPart[] = [
  SELECTION,
  EARLIER_MODULES,
  MOVES,
  COLOURS,
  NODE_LABELS,
  MODULE_LABELS,
  MAP_LABELS,
  FIGURE,
  TERMS,
  MY_LIST,
  ROLES,
  PIN,
  SECOND,
];
