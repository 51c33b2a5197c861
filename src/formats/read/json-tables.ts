// Tables in JSON, as pandas and R write their data frames. They become text, and follow the rules for tables.
import { endKeys, type Fields, fieldsOf, isFields, lifted } from './json-forms.ts';
import { findEnds } from './table/header.ts';
import { cellText } from './workbook/sheets.ts';

const isPlain = (value: unknown): boolean => value === null || typeof value !== 'object';
const isRecord = (value: unknown): value is Fields => isFields(value) && Object.values(value).every(isPlain);
const isNumbered = (keys: string[]): boolean => keys.length > 0 && keys.every((key) => /^\d+$/.test(key));

function fromRecords(records: Fields[]): unknown[][] {
  const names = [...new Set(records.slice(0, 1000).flatMap((record) => Object.keys(record)))];
  return [names, ...records.map((record) => names.map((name) => record[name]))];
}

/** Columns by name, each a list or keyed by row number. */
function fromColumns(top: Fields): unknown[][] | undefined {
  const names = Object.keys(top);
  const columns = Object.values(top).map((column) => {
    if (Array.isArray(column)) return column;
    return isFields(column) && isNumbered(Object.keys(column)) ? Object.values(column) : [];
  });
  const [first = []] = columns;
  if (names.length < 2 || first.length === 0 || isNumbered(names)) return undefined;
  if (!columns.every((column) => column.length === first.length && column.every(isPlain))) return undefined;
  // In a list of neighbours, the keys turn up again as values.
  if (!findEnds(names)?.sure && first.some((value) => Object.hasOwn(top, String(value)))) return undefined;
  return [names, ...first.map((_, row) => columns.map((column) => column[row]))];
}

function rowsOf(root: unknown): unknown[][] | undefined {
  if (Array.isArray(root)) {
    const isLink = (item: unknown): boolean => endKeys(lifted(item)) !== undefined;
    return root.length > 0 && !root.some(isLink) && root.every(isRecord) ? fromRecords(root) : undefined;
  }
  const top = fieldsOf(root);
  const { columns, data, index, schema } = top;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    const named = Array.isArray(index) && index.some((name) => typeof name === 'string');
    return named ? [['', ...columns], ...data.map((row, i) => [index[i], ...row])] : [columns, ...data];
  }
  if (Array.isArray(data) && data.length > 0 && data.every(isRecord) && (schema || !top.nodes))
    return fromRecords(data);
  const values = Object.values(top);
  const byRow = isNumbered(Object.keys(top)) && values.every(isRecord) && !isNumbered(Object.keys(values[0]));
  return byRow && Object.keys(values[0]).length > 1 ? fromRecords(values) : fromColumns(top);
}

/** Tab-separated text, or undefined for JSON of any other form. */
export function asTable(root: unknown): string | undefined {
  return rowsOf(root)
    ?.map((row) => row.map(cellText).join('\t'))
    .join('\n');
}
