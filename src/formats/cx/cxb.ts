import type { SparseRows } from '../../engine/core/sparse.ts';
import { HILL_METHODS, type HillMethod, NORMS, type Norm } from '../../engine/recipe.ts';
import { pack, unpack } from './container.ts';
import type { Identity } from './identity.ts';
import { check, isCount, isOneOf, jsonSection, matrixSections, readJson, readMatrix } from './sections.ts';

export interface Cxb {
  identity: Identity;
  /** How the memberships began; they may have been refined or merged since. */
  method: HillMethod;
  norm: Norm;
  /** A row per node, a column per module. */
  strengths: SparseRows;
  /** Link memberships: a row per link, a column per module. */
  links?: SparseRows;
}

export function writeCxb({ identity, method, norm, strengths, links }: Cxb): Uint8Array<ArrayBuffer> {
  return pack('cxb', identity, {
    INFO: jsonSection({ modules: strengths.columnCount, method, norm }),
    ...matrixSections('N', strengths),
    ...(links && matrixSections('L', links)),
  });
}

/** With `network`, refuses memberships that belong to another. */
export function readCxb(bytes: Uint8Array, network?: Identity): Cxb {
  const container = unpack(bytes, 'cxb', network);
  const { identity } = container;
  const { modules, method, norm } = readJson(container, 'INFO');
  check(isCount(modules) && modules <= identity.nodeCount + identity.linkCount, 'INFO');
  check(isOneOf(HILL_METHODS, method) && isOneOf(NORMS, norm), 'INFO');
  const strengths = readMatrix(container, 'N', identity.nodeCount, modules);
  const memberships: Cxb = { identity, method, norm, strengths };
  if (container.sections.has('LOFF'))
    memberships.links = readMatrix(container, 'L', identity.linkCount, modules);
  return memberships;
}
