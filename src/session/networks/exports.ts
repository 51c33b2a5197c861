import type { Export } from '../export-source.ts';
import { csvExport } from '../export-table.ts';
import type { DifferenceTable } from './tables.ts';

function differenceExport(name: DifferenceTable, label: string, about: string): Export {
  return csvExport({
    name,
    label,
    about,
    offered: (session) => session.ask.networks.isOpen(),
    table: async ({ session, layer }) => session.ask.networks.table(name, await layer()),
  });
}

export const MATCHES = differenceExport(
  'matches',
  'Matched modules',
  'Which modules persist, split, fuse, appear or vanish between the two networks',
);
export const CHANGES = differenceExport(
  'changes',
  'Changed nodes',
  'How far the shares, overlap and bridgeness of each node differ between the two networks',
);
