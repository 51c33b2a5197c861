import { ReadError } from '../dataset.ts';

export const LIMITS = {
  /** A file must fit in one string, and engines stop at about 536 million characters. */
  bytes: 400_000_000,
  unpackedBytes: 400_000_000,
  nodes: 5_000_000,
  /** Records, before repeated ones are merged. */
  links: 30_000_000,
  /** Rows times columns of a sheet, or nodes times attributes. */
  cells: 50_000_000,
  /** Elements within elements in XML, GML and JSON. */
  nesting: 100,
  /** Archives within archives. */
  archives: 3,
} as const;

const figure = (limit: number): string => limit.toLocaleString('en-US');

const REFUSALS: Record<keyof typeof LIMITS, string> = {
  bytes: `The file is larger than the limit of ${LIMITS.bytes / 1e6} MB.`,
  unpackedBytes: `The archive unpacks to more than the limit of ${LIMITS.unpackedBytes / 1e6} MB.`,
  nodes: `The network has more than the limit of ${figure(LIMITS.nodes)} nodes.`,
  links: `The network has more than the limit of ${figure(LIMITS.links)} links.`,
  cells: `The sheet or table of attributes spans more than the limit of ${figure(LIMITS.cells)} cells.`,
  nesting: `The file is nested deeper than the limit of ${LIMITS.nesting} levels.`,
  archives: `Archives are nested deeper than the limit of ${LIMITS.archives}.`,
};

export function checkLimit(kind: keyof typeof LIMITS, amount: number, line?: number): void {
  if (amount > LIMITS[kind]) throw new ReadError(REFUSALS[kind], { line });
}
