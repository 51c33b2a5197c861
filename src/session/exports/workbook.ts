import type { Content } from '../../formats/write/chunks.ts';
import { CREATOR } from '../../formats/write/creator.ts';
import { type Sheet, workbook } from '../../formats/write/workbook.ts';
import { type Export, type ExportSource, methodsOf } from '../export-source.ts';

async function about(source: ExportSource): Promise<Sheet> {
  const { level, title, cutoff } = await source.data();
  const [methods, ...citations] = methodsOf(source).split(/\n+/);
  const rows = [
    ['Made by', CREATOR],
    ['Network', title ?? ''],
    ['Level', String(level)],
    [
      'Memberships',
      `Only members: nodes whose strength in a module is at least ${cutoff} times their strongest.`,
    ],
    ['Methods', methods],
    ...citations.map((citation) => ['Citation', citation]),
    ['Recipe', JSON.stringify(source.hierarchy.recipe)],
  ];
  return {
    name: 'About',
    rowCount: rows.length,
    columns: ['about', 'value'].map((name, i) => ({ name, type: 'text', at: (row) => rows[row][i] })),
  };
}

/** A sheet for each of these exports that is a table and has something in it. */
export async function workbookOf(source: ExportSource, rows: Export[]): Promise<Content> {
  const sheets: Sheet[] = [];
  for (const { label, table, offered } of rows) {
    if (table && (offered?.(source.session) ?? true)) sheets.push({ name: label, ...(await table(source)) });
  }
  return workbook([...sheets, await about(source)]);
}
