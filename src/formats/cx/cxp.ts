import type { SparseRows } from '../../engine/core/sparse.ts';
import { pack, unpack } from './container.ts';
import type { Identity } from './identity.ts';
import { check, isCount, jsonSection, matrixSections, readJson, readMatrix } from './sections.ts';

export interface Cxp {
  /** The original network, not the level's own. */
  identity: Identity;
  level: number;
  /** A row per original node, a column per module of the level. */
  strengths: SparseRows;
}

export function writeCxp({ identity, level, strengths }: Cxp): Uint8Array<ArrayBuffer> {
  return pack('cxp', identity, {
    INFO: jsonSection({ modules: strengths.columnCount, level }),
    ...matrixSections('N', strengths),
  });
}

/** With `network`, refuses a projection onto another. */
export function readCxp(bytes: Uint8Array, network?: Identity): Cxp {
  const container = unpack(bytes, 'cxp', network);
  const { identity } = container;
  const { modules, level } = readJson(container, 'INFO');
  check(isCount(modules) && modules <= identity.nodeCount + identity.linkCount && isCount(level), 'INFO');
  return { identity, level, strengths: readMatrix(container, 'N', identity.nodeCount, modules) };
}
