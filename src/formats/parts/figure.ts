// What the user did to the drawing by hand, and the figure's settings, as projects store them.
import {
  isFlag,
  isText,
  oneOf,
  orNull,
  type Rekey,
  recordOf,
  rekeyRecord,
  type SavedPart,
  shaped,
} from '../saved-part.ts';

export interface StoredLabel {
  show?: boolean;
  offset?: [number, number];
}

export interface Edits {
  /** Per placement, how far each node (or, on a map, each module's key) was dragged. */
  moves: Record<string, Record<string, [number, number]>>;
  /** Under "level:key", as #rrggbb. */
  colours: Record<string, string>;
  /** Under the node's number. */
  nodeLabels: Record<string, StoredLabel>;
  /** Under "level:key". */
  moduleLabels: Record<string, StoredLabel>;
  /** The labels of a map's discs, under "level:key". */
  mapLabels: Record<string, StoredLabel>;
}

export const NO_EDITS: Edits = { moves: {}, colours: {}, nodeLabels: {}, moduleLabels: {}, mapLabels: {} };

export const FIGURE_CHOICES = {
  turn: ['auto', 'never', 'upright'],
  nodeNames: ['auto', 'all', 'main', 'chosen'],
  background: ['white', 'dark', 'none'],
} as const;

export const FIGURE_LIMITS = {
  width: [30, 600],
  height: [20, 600],
  typeSize: [4, 36],
  resolution: [72, 1200],
} as const;

export interface FigureSettings {
  /** In millimetres. */
  width: number;
  /** Null lets the drawing's shape decide. */
  height: number | null;
  /** Whether a wide drawing is turned by a quarter. "auto" does so where that makes much more room. */
  turn: (typeof FIGURE_CHOICES.turn)[number];
  /** Of node names, in points. */
  typeSize: number;
  moduleNames: boolean;
  /** As many as fit, those of the largest nodes, or only those that are forced or marked. "auto" picks one of the first two. */
  nodeNames: (typeof FIGURE_CHOICES.nodeNames)[number];
  legend: boolean;
  background: (typeof FIGURE_CHOICES.background)[number];
  /** Of a PNG, in dots per inch. */
  resolution: number;
}

export const DEFAULT_FIGURE: FigureSettings = {
  width: 85,
  height: null,
  turn: 'auto',
  typeSize: 6,
  moduleNames: true,
  nodeNames: 'auto',
  legend: true,
  background: 'white',
  resolution: 600,
};

type Test = (value: unknown) => boolean;

const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const isPair: Test = (value) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
const within =
  ([least, most]: readonly [number, number]): Test =>
  (value) =>
    typeof value === 'number' && value >= least && value <= most;

/** Only a map's moves are under module keys. Its placement is "modules:level:…". */
function rekeyMoves(moves: Edits['moves'], to: Rekey): Edits['moves'] {
  const entries = Object.entries(moves).map(([placement, moved]) => {
    const [mode, level] = placement.split(':');
    if (mode !== 'modules') return [placement, moved];
    const kept = Object.entries(moved).flatMap(([key, move]) => {
      const now = to(Number(level), Number(key));
      return now === null ? [] : [[now, move]];
    });
    return [placement, Object.fromEntries(kept)];
  });
  return Object.fromEntries(entries);
}

export const MOVES: SavedPart<Edits['moves']> = {
  name: 'moves',
  initial: NO_EDITS.moves,
  accepts: recordOf(recordOf(isPair)),
  undo: 'the move',
  numbered: true,
  rekey: rekeyMoves,
};

export const COLOURS: SavedPart<Edits['colours']> = {
  name: 'colours',
  initial: NO_EDITS.colours,
  accepts: recordOf((colour) => isText(colour) && /^#[\da-f]{6}$/i.test(colour)),
  undo: 'the change of colour',
  numbered: true,
  rekey: rekeyRecord,
};

export const NODE_LABELS: SavedPart<Record<string, StoredLabel>> = {
  name: 'nodeLabels',
  initial: NO_EDITS.nodeLabels,
  accepts: recordOf(shaped({ show: optional(isFlag), offset: optional(isPair) })),
  undo: 'the change of a label',
  numbered: true,
};

export const MODULE_LABELS: typeof NODE_LABELS = { ...NODE_LABELS, name: 'moduleLabels', rekey: rekeyRecord };
export const MAP_LABELS: typeof NODE_LABELS = { ...MODULE_LABELS, name: 'mapLabels' };

export const FIGURE: SavedPart<FigureSettings> = {
  name: 'figure',
  initial: DEFAULT_FIGURE,
  accepts: shaped({
    width: within(FIGURE_LIMITS.width),
    height: orNull(within(FIGURE_LIMITS.height)),
    turn: oneOf(...FIGURE_CHOICES.turn),
    typeSize: within(FIGURE_LIMITS.typeSize),
    moduleNames: isFlag,
    nodeNames: oneOf(...FIGURE_CHOICES.nodeNames),
    legend: isFlag,
    background: oneOf(...FIGURE_CHOICES.background),
    resolution: within(FIGURE_LIMITS.resolution),
  }),
  undo: 'the change to the figure',
};
