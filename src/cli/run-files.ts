// The files that `run` writes, but for its summary.
import type { Command } from 'commander';
import type { ModuleNames } from '../formats/view.ts';
import type { Content } from '../formats/write/chunks.ts';
import { type Export, exportSource } from '../session/export-source.ts';
import { exportNotices } from '../session/exports/notices.ts';
import { EXPORT_KINDS, EXPORTS, type ExportKind } from '../session/exports.ts';
import type { Session } from '../session/session.ts';
import type { MeasuresAside } from '../workers/measure-aside.ts';
import type { Output } from './output.ts';
import { numberIn, oneOf } from './values.ts';

export interface ExportFlags {
  export?: ExportKind[];
  exactNames?: boolean;
  minShare?: number;
  sampledMeasures?: boolean;
}

export function addExportFlags(command: Command): Command {
  const further = EXPORT_KINDS.filter((kind) => !EXPORTS[kind].always && !EXPORTS[kind].appOnly);
  return command
    .option(
      '--export <KIND,…>',
      `further files for level 0: ${further.join(', ')}`,
      (text, before: ExportKind[] = []) => [...new Set([...before, ...text.split(',').map(oneOf(further))])],
    )
    .option(
      '--sampled-measures',
      'also write measures that a large network allows only to sample, such as betweenness',
    )
    .option('--exact-names', 'no apostrophe before CSV text that a spreadsheet would run, such as @alice')
    .option(
      '--min-share <S>',
      "leave out of membership.csv the strengths under this fraction of their node's total",
      numberIn(0, 1),
    );
}

function wanted(flags: ExportFlags): ExportKind[] {
  return EXPORT_KINDS.filter((kind) => EXPORTS[kind].always || flags.export?.includes(kind));
}

/** Every name that may be written, so that its place can be checked before the work. */
export function runFileNames(flags: ExportFlags): string[] {
  return wanted(flags).map((kind) => EXPORTS[kind].file);
}

/** The files of the session's current result. Each is made when its turn comes to be written. */
export async function runFiles(
  session: Session,
  flags: ExportFlags,
  title: string,
  names: ModuleNames,
  measures: MeasuresAside,
): Promise<{ outputs: Output[]; notices: string[] }> {
  const { exactNames, minShare } = flags;
  const options = {
    level: 0,
    names,
    title,
    exactNames,
    minShare,
    exactMeasuresOnly: !flags.sampledMeasures,
    forCommand: true,
  };
  const source = exportSource(session, session.current(), options);
  const data = await source.data();
  const contentOf = async ({ attributes, write }: Export): Promise<Content> => {
    if (attributes) data.measures = await measures();
    return write(source);
  };
  const rows = wanted(flags).map((kind) => EXPORTS[kind]);
  const files = rows.filter(({ offered }) => offered?.(session) ?? true);
  files.sort((a, b) => (a.file < b.file ? -1 : 1));
  const lacking = rows.filter((row) => !row.always && !files.includes(row));
  return {
    outputs: files.map((row) => ({ path: row.file, content: () => contentOf(row) })),
    notices: [
      ...(await exportNotices(files, source)),
      ...lacking.map(({ file }) => `${file} was not written, as this run has nothing to put in it.`),
    ],
  };
}
