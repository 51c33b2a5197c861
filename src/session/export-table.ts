import type { Table } from '../formats/write/csv.ts';
import { csvTable } from '../formats/write/csv.ts';
import { NAME_RULES } from '../formats/write/names.ts';
import type { Export, ExportSource } from './export-source.ts';

interface TableExport
  extends Pick<Export, 'label' | 'about' | 'always' | 'offered' | 'attributes' | 'notices'> {
  /** Of the file, without its ending. */
  name: string;
  table(source: ExportSource): Table | Promise<Table>;
}

/** A table is a CSV file, and a sheet of the workbook. */
export function csvExport({ name, ...row }: TableExport): Export {
  return {
    ...row,
    group: 'Tables',
    file: `${name}.csv`,
    ending: `#-${name}.csv`,
    rule: NAME_RULES.spreadsheet,
    async write(source) {
      const { rowCount, columns } = await row.table(source);
      return csvTable(rowCount, columns, source.options.exactNames);
    },
  };
}
