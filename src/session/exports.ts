import type { Task } from '../engine/core/task.ts';
import { identify, writeCxb, writeCxg, writeCxl, writeCxp } from '../formats/cx/index.ts';
import type { ModuleNames } from '../formats/view.ts';
import * as write from '../formats/write/index.ts';
import { type Layer, nameModules } from './layer.ts';

const TEXT_WRITERS = {
  nodes: write.nodesCsv,
  modules: write.modulesCsv,
  membership: (results: write.LevelData) => write.membershipCsv([results]),
  links: write.linksCsv,
  matrix: write.matrixCsv,
  members: write.modulesTxt,
  gmt: write.gmt,
  gexf: write.gexf,
  graphml: write.graphml,
  pajek: write.pajek,
  pajekProject: write.pajekProject,
};

export type ExportKind = keyof typeof TEXT_WRITERS | 'mergeList' | 'cxg' | 'cxl' | 'cxb' | 'cxp';

export interface ExportRequest {
  kind: ExportKind;
  level: number;
  names: ModuleNames;
  /** Of all nodes, when they have been laid out. */
  positions: Float32Array | null;
}

const MOST_CELLS = 1e8;

/** Blobs of a megabyte each, so that a big file is never one string. */
function* collect(chunks: Iterable<string>): Task<Blob> {
  const parts: Blob[] = [];
  let text = '';
  for (const chunk of chunks) {
    text += chunk;
    if (text.length > 1e6) {
      parts.push(new Blob([text]));
      text = '';
    }
    yield 0;
  }
  return new Blob([...parts, text]);
}

export async function exportFile(
  shown: Layer,
  { kind, level, names, positions }: ExportRequest,
): Promise<Blob> {
  const { dataset, hierarchy } = shown;
  const { recipe, heights, merge, context } = hierarchy;
  if (kind === 'cxg') return new Blob([writeCxg(dataset)]);
  if (kind === 'mergeList') return context.run(collect(write.mergeList(merge)));
  if (kind === 'cxl') {
    const { landscape: method, x, emphasis } = recipe;
    return new Blob([
      writeCxl({ identity: identify(dataset.network), method, x, higher: false, emphasis, heights }),
    ]);
  }
  const layer = nameModules(await hierarchy.layer(kind === 'cxb' ? 0 : level), names);
  const strengths = await layer.strengths();
  if (kind === 'cxb') {
    const { hills: method, norm } = recipe;
    return new Blob([writeCxb({ identity: identify(dataset.network), method, norm, strengths })]);
  }
  if (kind === 'cxp')
    return new Blob([writeCxp({ identity: identify(dataset.network), level: layer.level, strengths })]);
  if (kind === 'matrix' && strengths.rowCount * strengths.columnCount > MOST_CELLS) {
    throw new Error(
      'The matrix would have over 100 million cells. The memberships table holds the same numbers without the zeros.',
    );
  }
  const results: write.LevelData = {
    dataset,
    level: layer.level,
    heights,
    strengths,
    moduleNames: layer.names,
    moduleColours: layer.colours,
    cutoff: recipe.cutoff,
    positions,
    measures: kind === 'nodes' ? await layer.nodeMeasures() : undefined,
  };
  return context.run(collect(TEXT_WRITERS[kind](results)));
}
