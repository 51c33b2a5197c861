import { toPng } from '../../graph/drawing/to-canvas.ts';
import { toSvg } from '../../graph/drawing/to-svg.ts';
import type { Offer } from '../../session/questions/exports.ts';
import { ask } from '../../state/connection.ts';
import { allPositions } from '../../state/placement.ts';
import { download, stem } from '../../state/save.ts';
import { useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { figure } from '../stage/figure.ts';

export async function saveResult({ kind, ending }: Offer, level: number): Promise<void> {
  const { source } = useWork.getState();
  const { names, view } = useView.getState();
  const nodes = source?.info.nodes ?? 0;
  // Writers fall back on the file's own coordinates.
  const positions = view.filePositions && source?.info.hasPositions ? null : allPositions(nodes);
  const name = stem() + ending.replace('#', level > 0 ? `-level-${level}` : '');
  const { blob } = await ask((queries) => queries.exports.file(kind, { level, names, positions }));
  download(name, blob);
}

export async function savePng(scale: number): Promise<void> {
  download(`${stem()}.png`, await toPng(figure(), scale));
}

export async function saveSvg(): Promise<void> {
  download(`${stem()}.svg`, toSvg(figure()));
}
