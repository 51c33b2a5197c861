import type { ExportOptions } from '../../session/export-source.ts';
import type { ExportKind } from '../../session/exports.ts';
import { ask } from '../../state/connection.ts';
import { movesId, withMoves } from '../../state/edits.ts';
import { complain, tell } from '../../state/messages.ts';
import { allPositions } from '../../state/placement.ts';
import { download, stem } from '../../state/save.ts';
import { useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { useExportChoices } from './choices.ts';

/** Of all nodes, as the user sees them. Null lets writers fall back on the file's coordinates. */
function shownPositions(): Float32Array | null {
  const { source, drawing } = useWork.getState();
  const nodes = source?.info.nodes ?? 0;
  if (!useView.getState().view.filePositions || !source?.info.hasPositions) return allPositions(nodes);
  if (drawing?.placement !== 'nodes:all' || drawing.filePositions?.length !== 2 * nodes) return null;
  return withMoves(movesId(drawing.placement, true), drawing.items, drawing.filePositions);
}

/** Gives what the user should know of the file. */
export async function saveResult(kind: ExportKind, level: number, title = ''): Promise<string[]> {
  const { names, view } = useView.getState();
  const options: ExportOptions = {
    ...useExportChoices.getState(),
    level,
    names,
    colourBy: view.colourBy,
    sizeBy: view.sizeBy,
    positions: shownPositions(),
    title: title.trim() || stem(),
  };
  const { blob, ending, notices } = await ask((queries) => queries.exports.file(kind, options));
  download(stem() + ending, blob);
  return notices;
}

/** For a button outside the dialog: saves the level on screen. */
export async function saveExport(kind: ExportKind): Promise<void> {
  await saveResult(kind, useWork.getState().picture?.level ?? 0).then(
    (notices) => notices.length > 0 && tell(notices.join(' ')),
    complain,
  );
}
