// What the user did to the drawing by hand, and the figure's settings, as projects store them.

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
  nodeNames: ['all', 'main', 'chosen'],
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
  /** As many as fit, those of the largest nodes, or only those that are forced or marked. */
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
  nodeNames: 'all',
  legend: true,
  background: 'white',
  resolution: 600,
};

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isPair(value: unknown): boolean {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

function isLabel(value: unknown): boolean {
  return (
    isRecord(value) &&
    ['undefined', 'boolean'].includes(typeof value.show) &&
    (value.offset === undefined || isPair(value.offset))
  );
}

function isRecordOf(value: unknown, test: (entry: unknown) => boolean): boolean {
  return isRecord(value) && Object.values(value).every(test);
}

export function isEdits(value: unknown): value is Edits {
  return (
    isRecord(value) &&
    isRecordOf(value.moves, (moves) => isRecordOf(moves, isPair)) &&
    isRecordOf(value.colours, (colour) => typeof colour === 'string' && /^#[\da-f]{6}$/i.test(colour)) &&
    [value.nodeLabels, value.moduleLabels, value.mapLabels].every((labels) => isRecordOf(labels, isLabel))
  );
}

export function isFigureSettings(value: unknown): value is FigureSettings {
  if (!isRecord(value)) return false;
  const inRange = ([name, [least, most]]: [string, readonly [number, number]]): boolean => {
    const given = value[name];
    return typeof given === 'number' ? given >= least && given <= most : name === 'height' && given === null;
  };
  return (
    Object.entries(FIGURE_LIMITS).every(inRange) &&
    Object.entries(FIGURE_CHOICES).every(([name, choices]) => choices.some((one) => one === value[name])) &&
    [value.moduleNames, value.legend].every((flag) => typeof flag === 'boolean')
  );
}
