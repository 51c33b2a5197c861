import { toPng } from '../../graph/drawing/to-canvas.ts';
import { toSvg } from '../../graph/drawing/to-svg.ts';
import type { ExportKind } from '../../session/exports.ts';
import { ask } from '../../state/connection.ts';
import { allPositions } from '../../state/placement.ts';
import { download, stem } from '../../state/save.ts';
import { useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { figure } from '../stage/figure.ts';

export interface ResultFile {
  kind: ExportKind;
  label: string;
  /** Follows the network's name. A # stands for the level, where that is above 0. */
  ending: string;
  about: string;
}

const file = (kind: ExportKind, label: string, ending: string, about: string): ResultFile => ({
  kind,
  label,
  ending,
  about,
});

export const RESULT_FILES: Record<string, ResultFile[]> = {
  'CSV tables': [
    file('nodes', 'Nodes', '#-nodes.csv', 'Each node’s main module, measures and attributes'),
    file('modules', 'Modules', '#-modules.csv', 'Each module’s name, centre and sizes'),
    file('membership', 'Memberships', '#-membership.csv', 'The strength of each node in each of its modules'),
    file('links', 'Links', '-links.csv', 'Each link’s weight and height'),
    file('matrix', 'Matrix', '#-matrix.csv', 'A row per module, a column per node'),
  ],
  Lists: [
    file('members', 'Members', '#-modules.txt', 'A module a line, its members separated by tabs'),
    file('gmt', 'GMT gene sets', '#.gmt', 'For enrichment tools'),
    file('mergeList', 'Merge list', '-merge-list.txt', 'The groups of module numbers that were joined'),
  ],
  Networks: [
    file('gexf', 'GEXF', '#.gexf', 'For Gephi, with modules, measures, colours and positions'),
    file('graphml', 'GraphML', '#.graphml', 'For Cytoscape, igraph and NetworkX, with the same'),
    file('pajek', 'Pajek', '#-modules.net', 'The network with positions and colours'),
    file('pajekProject', 'Pajek project', '#.paj', 'With modules as a partition and measures as vectors'),
  ],
  'cx* files': [
    file('cxg', 'cxg', '.cxg', 'The network'),
    file('cxl', 'cxl', '.cxl', 'The landscape'),
    file('cxb', 'cxb', '.cxb', 'The memberships of level 0'),
    file('cxp', 'cxp', '#.cxp', 'The level, projected onto the nodes'),
  ],
};

export async function saveResult({ kind, ending }: ResultFile, level: number): Promise<void> {
  const { source } = useWork.getState();
  const { names, view } = useView.getState();
  const nodes = source?.info.nodes ?? 0;
  // Writers fall back on the file's own coordinates.
  const positions = view.filePositions && source?.info.hasPositions ? null : allPositions(nodes);
  const name = stem() + ending.replace('#', level > 0 ? `-level-${level}` : '');
  download(name, await ask((queries) => queries.exports.file({ kind, level, names, positions })));
}

export async function savePng(scale: number): Promise<void> {
  download(`${stem()}.png`, await toPng(figure(), scale));
}

export async function saveSvg(): Promise<void> {
  download(`${stem()}.svg`, toSvg(figure()));
}
