import { toPng } from '../../graph/drawing/to-canvas.ts';
import { toSvg } from '../../graph/drawing/to-svg.ts';
import type { ExportOptions } from '../../session/export-source.ts';
import type { ExportKind } from '../../session/exports.ts';
import { ask } from '../../state/connection.ts';
import { complain, tell } from '../../state/messages.ts';
import { allPositions } from '../../state/placement.ts';
import { download, stem } from '../../state/save.ts';
import { useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { figure } from '../stage/figure.ts';

export type Choices = Pick<ExportOptions, 'level' | 'exactNames' | 'minShare'>;

/** Gives what the user should know of the file. */
export async function saveResult(kind: ExportKind, choices: Choices): Promise<string[]> {
  const { source } = useWork.getState();
  const { names, view } = useView.getState();
  // Writers fall back on the file's own coordinates.
  const positions =
    view.filePositions && source?.info.hasPositions ? null : allPositions(source?.info.nodes ?? 0);
  const options = { ...choices, names, positions, title: stem() };
  const { blob, ending, notices } = await ask((queries) => queries.exports.file(kind, options));
  download(stem() + ending, blob);
  return notices;
}

/** For a button outside the dialog: saves the level on screen. */
export async function saveExport(kind: ExportKind): Promise<void> {
  await saveResult(kind, { level: useWork.getState().picture?.level ?? 0 }).then(
    (notices) => notices.length > 0 && tell(notices.join(' ')),
    complain,
  );
}

export async function savePng(scale: number): Promise<void> {
  download(`${stem()}.png`, await toPng(figure(), scale));
}

export async function saveSvg(): Promise<void> {
  download(`${stem()}.svg`, toSvg(figure()));
}
