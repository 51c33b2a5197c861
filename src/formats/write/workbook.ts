// An .xlsx workbook (ECMA-376), written a piece at a time so that a large one is never whole in memory.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { type Chunks, chunked, type Pieces } from './chunks.ts';
import { type Cell, isEmpty } from './columns.ts';
import { CREATOR } from './creator.ts';
import type { Table } from './csv.ts';
import { NAME_RULES } from './names.ts';
import { XML_DECLARATION, xmlText } from './xml.ts';

export interface Sheet extends Table {
  name: string;
}

/** Excel's limit, less the header. */
const MOST_ROWS = 1_048_575;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument';
/** Places in `cellXfs`. Number format 49 is "Text", so a name stays text even when it is edited. */
const TEXT = 1;
const HEADER = 2;
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

function letters(column: number): string {
  return (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function cellXml(place: string, cell: Cell, style: number): string {
  if (isEmpty(cell)) return '';
  if (typeof cell === 'number' && Number.isFinite(cell)) return `<c r="${place}"><v>${cell}</v></c>`;
  // A spreadsheet would read _x0041_ as the letter A.
  const text = xmlText(NAME_RULES.workbook.clean(String(cell)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function* sheetXml({ rowCount, columns }: Table): Chunks {
  const places = columns.map((_, i) => letters(i));
  const row = (number: number, cells: Cell[], style: number): string =>
    `<row r="${number}">${cells.map((cell, i) => cellXml(places[i] + number, cell, style)).join('')}</row>\n`;
  const widths = columns.map(({ name, type, at }, i) => {
    const first = Array.from(
      { length: type === 'text' ? Math.min(rowCount, 100) : 0 },
      (_, r) => `${at(r) ?? ''}`.length,
    );
    const width = Math.min(Math.max(10, name.length, ...first) + 2, i === columns.length - 1 ? 120 : 40);
    return `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`;
  });
  yield `<worksheet ${MAIN}><dimension ref="A1:${places.at(-1)}${rowCount + 1}"/><sheetViews><sheetView workbookViewId="0">`;
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  yield `<cols>${widths.join('')}</cols><sheetData>\n`;
  yield row(
    1,
    columns.map(({ name }) => name),
    HEADER,
  );
  yield* chunked(rowCount, (r) =>
    row(
      r + 2,
      columns.map(({ at }) => at(r)),
      TEXT,
    ),
  );
  yield '</sheetData></worksheet>';
}

/** A table too long for one sheet goes on in "Links 2", "Links 3"… */
function split({ name, rowCount, columns }: Sheet, mostRows: number): Sheet[] {
  return Array.from({ length: Math.ceil(rowCount / mostRows) || 1 }, (_, part) => ({
    name: name.replace(/[[\]:*?/\\]/g, ' ').slice(0, 27) + (part > 0 ? ` ${part + 1}` : ''),
    rowCount: Math.min(mostRows, rowCount - part * mostRows),
    columns: columns.map((column) => ({ ...column, at: (row) => column.at(part * mostRows + row) })),
  }));
}

function relations(targets: [type: string, path: string][]): string {
  const each = targets.map(
    ([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function parts(sheets: Sheet[]): [path: string, text: Iterable<string>][] {
  const paths = sheets.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const typed = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${OFFICE_TYPE}.${type}+xml"/>`;
  const types = [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    typed('docProps/app.xml', 'extended-properties'),
    typed('xl/workbook.xml', 'spreadsheetml.sheet.main'),
    typed('xl/styles.xml', 'spreadsheetml.styles'),
    ...paths.map((path) => typed(`xl/${path}`, 'spreadsheetml.worksheet')),
    '</Types>',
  ];
  const list = sheets.map(
    ({ name }, i) => `<sheet name="${xmlText(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const application = `<Application>${CREATOR}</Application>`;
  return [
    ['[Content_Types].xml', types],
    [
      '_rels/.rels',
      [
        relations([
          ['officeDocument', 'xl/workbook.xml'],
          ['extended-properties', 'docProps/app.xml'],
        ]),
      ],
    ],
    [
      'docProps/app.xml',
      [`<Properties xmlns="${SCHEMAS}/officeDocument/2006/extended-properties">${application}</Properties>`],
    ],
    [
      'xl/workbook.xml',
      [
        `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
        ...list,
        '</sheets></workbook>',
      ],
    ],
    [
      'xl/_rels/workbook.xml.rels',
      [relations([...paths.map((path): [string, string] => ['worksheet', path]), ['styles', 'styles.xml']])],
    ],
    ['xl/styles.xml', [STYLES]],
    ...sheets.map((sheet, i): [string, Chunks] => [`xl/${paths[i]}`, sheetXml(sheet)]),
  ];
}

/** Text is stored as text, so no spreadsheet runs it or takes it for a number or a date. */
export function* workbook(sheets: Sheet[], mostRows = MOST_ROWS): Pieces {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [path, texts] of parts(sheets.flatMap((sheet) => split(sheet, mostRows)))) {
    const file = new ZipDeflate(path, { level: 3 });
    // A fixed date, so that the same result gives the same bytes.
    file.mtime = '2000-01-01T12:00';
    zip.add(file);
    file.push(strToU8(XML_DECLARATION));
    for (const text of texts) {
      file.push(strToU8(text));
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
