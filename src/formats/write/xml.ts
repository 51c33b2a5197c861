import type { Column } from './columns.ts';
import { NAME_RULES } from './names.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** GEXF and GraphML agree on these. */
export const XML_TYPES: Record<Column['type'], string> = {
  integer: 'long',
  number: 'double',
  text: 'string',
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Tabs and line ends are escaped too, or a parser would turn them into spaces. */
export function xmlText(value: string | number): string {
  if (typeof value === 'number') return String(value);
  return NAME_RULES.xml
    .clean(value)
    .replace(/[&<>"\t\n\r\u0085\u2028\u2029]/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);
}
