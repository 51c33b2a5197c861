// The files that `run` writes, but for its summary.
import type { Command } from 'commander';
import type { Analysis } from '../engine/analysis.ts';
import { counted } from '../engine/core/numbers.ts';
import { nodeMeasures } from '../engine/measures/index.ts';
import { members } from '../engine/measures/members.ts';
import type { Dataset } from '../formats/dataset.ts';
import type { ModuleNames } from '../formats/view.ts';
import * as write from '../formats/write/index.ts';
import { centreNames, memberNames } from '../formats/write/level-data.ts';
import { changeNotices, NAME_RULES, type NameRule } from '../formats/write/names.ts';
import { exportNotices } from '../session/export-notices.ts';
import { exportSource } from '../session/export-source.ts';
import { EXPORT_KINDS, type ExportKind, EXPORTS as TABLE } from '../session/exports.ts';
import type { Session } from '../session/session.ts';
import { strengthsAt } from '../session/strengths-at.ts';
import type { Output } from './output.ts';
import { runTask } from './progress.ts';
import { numberIn, oneOf } from './values.ts';

interface ResultFile {
  name: string;
  write(results: write.LevelData, analysis: Analysis): Iterable<string | Uint8Array>;
  rule?: NameRule;
}

function* allLevels(
  { dataset }: write.LevelData,
  analysis: Analysis,
): Parameters<typeof write.membershipCsv>[0] {
  for (const level of analysis.levels.keys())
    yield { dataset, level, strengths: strengthsAt(analysis, level) };
}

const ALWAYS: ResultFile[] = [
  { name: 'links.csv', write: write.linksCsv, rule: NAME_RULES.spreadsheet },
  { name: 'membership.csv', write: (results, analysis) => write.membershipCsv(allLevels(results, analysis)) },
  { name: 'modules.txt', write: write.modulesTxt, rule: NAME_RULES.tabbed },
  { name: 'nodes.csv', write: write.nodesCsv },
  { name: 'modules.csv', write: write.modulesCsv },
  { name: 'recipe.json', write: (_, { recipe }) => [`${JSON.stringify(recipe, null, 2)}\n`] },
];

export const EXPORTS = {
  gexf: { name: 'network.gexf', write: write.gexf, rule: NAME_RULES.xml },
  graphml: { name: 'network.graphml', write: write.graphml, rule: NAME_RULES.xml },
  pajek: { name: 'network.net', write: write.pajek, rule: NAME_RULES.pajek },
  paj: { name: 'network.paj', write: write.pajekProject, rule: NAME_RULES.pajek },
  gmt: { name: 'modules.gmt', write: write.gmt },
  matrix: { name: 'matrix.csv', write: write.matrixCsv },
  merges: { name: 'merges.txt', write: (_, { merge }) => write.mergeList(merge) },
  methods: {
    name: 'methods.txt',
    write: (_, { recipe, merge }) => [`${write.methodsParagraph(recipe, merge.threshold)}\n`],
  },
} satisfies Record<string, ResultFile>;
export type Export = keyof typeof EXPORTS;

function chosen(exports: Export[]): ResultFile[] {
  return [...ALWAYS, ...exports.map((kind) => EXPORTS[kind])];
}

export function fileNames(exports: Export[]): string[] {
  return chosen(exports).map(({ name }) => name);
}

/** Level 0, with its modules named. */
export async function resultsOf(dataset: Dataset, { recipe, levels }: Analysis): Promise<write.LevelData> {
  const { network, heights, strengths } = levels[0];
  const moduleNames = recipe.refine
    ? memberNames(dataset.names, strengths, recipe.cutoff)
    : centreNames(dataset.names, strengths);
  const measures = await runTask('measures', nodeMeasures(network, heights, strengths));
  return { dataset, level: 0, heights, strengths, moduleNames, cutoff: recipe.cutoff, measures };
}

export function resultFiles(results: write.LevelData, analysis: Analysis, exports: Export[]): Output[] {
  return chosen(exports).map((file) => ({ path: file.name, content: file.write(results, analysis) }));
}

export function outputNotices({ dataset, strengths, cutoff }: write.LevelData, exports: Export[]): string[] {
  const rules = new Set(chosen(exports).flatMap(({ rule }) => rule ?? []));
  const notices = [...rules].flatMap((rule) => changeNotices(dataset.names, rule));
  const empty = members(strengths, cutoff).filter((nodes) => nodes.length === 0).length;
  if (empty > 0) {
    notices.push(
      `${counted(empty, 'module has', 'modules have')} no member at the cut-off ${cutoff}, and an empty line in modules.txt.`,
    );
  }
  return notices;
}

export interface ExportFlags {
  export?: ExportKind[];
  exactNames?: boolean;
  minShare?: number;
}

export function addExportFlags(command: Command): Command {
  const further = EXPORT_KINDS.filter((kind) => !TABLE[kind].always);
  return command
    .option(
      '--export <KIND,…>',
      `further files for level 0: ${further.join(', ')}`,
      (text, before: ExportKind[] = []) => [...new Set([...before, ...text.split(',').map(oneOf(further))])],
    )
    .option('--exact-names', 'no apostrophe before CSV text that a spreadsheet would run, such as @alice')
    .option(
      '--min-share <S>',
      "leave out of membership.csv the strengths under this fraction of their node's total",
      numberIn(0, 1),
    );
}

function wanted(flags: ExportFlags): ExportKind[] {
  return EXPORT_KINDS.filter((kind) => TABLE[kind].always || flags.export?.includes(kind));
}

/** Every name that may be written, so that its place can be checked before the work. */
export function runFileNames(flags: ExportFlags): string[] {
  return wanted(flags).map((kind) => TABLE[kind].file);
}

/** The files of the session's current result. Each is made when its turn comes to be written. */
export async function runFiles(
  session: Session,
  flags: ExportFlags,
  title: string,
  names: ModuleNames = {},
): Promise<{ outputs: Output[]; notices: string[] }> {
  const { exactNames, minShare } = flags;
  const options = { level: 0, names, title, exactNames, minShare, forCommand: true };
  const source = exportSource(session, session.current(), options);
  const rows = wanted(flags).map((kind) => TABLE[kind]);
  const files = rows.filter(({ offered }) => offered?.(session) ?? true);
  files.sort((a, b) => (a.file < b.file ? -1 : 1));
  const lacking = rows.filter((row) => !row.always && !files.includes(row));
  return {
    outputs: files.map(({ file, write }) => ({ path: file, content: () => write(source) })),
    notices: [
      ...(await exportNotices(files, source)),
      ...lacking.map(({ file }) => `${file} was not written, as this run has nothing to put in it.`),
    ],
  };
}
