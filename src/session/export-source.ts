// What a row of the table of exports is, and what it writes from.
import { MEASURE_IDS, MEASURES } from '../engine/measures/table.ts';
import type { ModuleNames } from '../formats/view.ts';
import type { Content } from '../formats/write/chunks.ts';
import type { Table } from '../formats/write/csv.ts';
import type { LevelData } from '../formats/write/level-data.ts';
import { methodsParagraph } from '../formats/write/methods.ts';
import type { NameRule } from '../formats/write/names.ts';
import type { Hierarchy } from './hierarchy.ts';
import { type Layer, nameModules } from './layer.ts';
import { lazy } from './lazy.ts';
import { namesake } from './module-summary.ts';
import type { Session } from './session.ts';

/** Where the dialog puts a button. */
export type Group = 'Share' | 'Workbook' | 'Tables' | 'Networks' | 'Lists' | 'For commands' | 'For later';

export interface ExportOptions {
  level: number;
  names: ModuleNames;
  /** Of all nodes, when they have been laid out. */
  positions?: Float32Array | null;
  /** The view's, for formats that are pictures. */
  colourBy?: string;
  sizeBy?: string;
  /** What the network is called, for formats that have a title. */
  title?: string;
  /** CSV cells stay as they are, even where a spreadsheet would run them. */
  exactNames?: boolean;
  /** The table of memberships leaves out strengths under this fraction of their node's total. */
  minShare?: number;
  /** Leaves out measures that the network is too large to get exactly. Even sampled, they take longer than all writing. */
  exactMeasuresOnly?: boolean;
  /** As `run` writes: memberships of all levels, no colours, and modules named without a number. */
  forCommand?: boolean;
}

export interface ExportSource {
  hierarchy: Hierarchy;
  /** For tables that a topic of questions holds. */
  session: Session;
  options: ExportOptions;
  /** The chosen level, with the user's names. */
  layer(): Promise<Layer>;
  data(): Promise<LevelData>;
}

export interface Export {
  /** The dialog's button. Without a group, only `run` offers the file. */
  label: string;
  about: string;
  group?: Group;
  /** Its name in the folder of `run`. */
  file: string;
  /** In the app it follows the network's name. A # stands for the level, where that is above 0. */
  ending: string;
  /** `run` writes it without being asked, if it is offered. */
  always?: boolean;
  /** `run --export` does not take it. */
  appOnly?: boolean;
  /** False while there is nothing to write, such as enrichment without sets. */
  offered?(session: Session): boolean;
  /** How the format respells names. The user is told when it does. */
  rule?: NameRule;
  /** Whether the file holds the node columns: the measures, and the user's attributes. */
  attributes?: boolean;
  /** Anything else that the user should know of the file. */
  notices?(source: ExportSource): Promise<string[]>;
  /** With this it is also a sheet of the workbook. */
  table?(source: ExportSource): Table | Promise<Table>;
  write(source: ExportSource): Content | Promise<Content>;
}

/** Scripts join on these, so a name that two modules share gets no number. */
function plainNames({ summary, dataset, hierarchy, level, keys }: Layer, chosen: ModuleNames): string[] {
  return Array.from(keys, (key, k) => {
    const own = summary.size[k] > 0 ? dataset.names[namesake(summary, k, hierarchy.recipe.refine)] : null;
    return chosen[`${level}:${key}`] || (own ?? `module ${k}`);
  });
}

/** The one place where a level becomes what the writers take. */
async function levelData(layer: Layer, options: ExportOptions, release: string): Promise<LevelData> {
  const { dataset, level, hierarchy } = layer;
  const { forCommand, positions, title, exactNames } = options;
  return {
    dataset,
    level,
    heights: hierarchy.heights,
    strengths: await layer.strengths(),
    members: await layer.members(),
    moduleNames: forCommand ? plainNames(layer, options.names) : layer.names,
    moduleColours: forCommand ? undefined : layer.colours,
    cutoff: hierarchy.recipe.cutoff,
    positions,
    omittedMeasures: options.exactMeasuresOnly
      ? MEASURE_IDS.filter((id) => MEASURES[id].notice?.(dataset.network))
      : [],
    title,
    release,
    exactNames,
  };
}

export function exportSource(session: Session, hierarchy: Hierarchy, options: ExportOptions): ExportSource {
  const layer = lazy(async () => nameModules(await hierarchy.layer(options.level), options.names));
  const data = lazy(async () => levelData(await layer(), options, session.release));
  return { hierarchy, session, options, layer, data };
}

export function methodsOf({ hierarchy: { recipe, merge }, session }: ExportSource): string {
  return methodsParagraph(recipe, merge.threshold, session.release);
}
