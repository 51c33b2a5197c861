// GUESS's GDF and NetDraw's VNA, which Gephi and UCINET export: a table of nodes, and one of links.
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { Rows } from './table/rows.ts';

export function isGdf(head: string): boolean {
  return /^\s*(?:node|edge)def>/i.test(head);
}

export function isVna(head: string): boolean {
  return /^\s*\*(?:node|tie) (?:data|properties)\b/i.test(head);
}

/** The cells after the first few, by the names of their columns. */
function propertiesOf(cells: string[], names: string[], from: number): Properties {
  const entries = cells.map((cell, i): [string, string] => [names[i] ?? `Column ${i + 1}`, cell]);
  return new Map(entries.slice(from).filter(([, cell]) => cell !== ''));
}

/** GDF also allows single quotes, which the splitter does not know. */
function doubleQuoted(text: string): string {
  return text.replace(/(?<=^|,) ?'([^'"\n]*)'(?=,|$)/gm, '"$1"');
}

export function readGdf(text: string, draft: Draft): string {
  const items = new Items(draft);
  const rows = new Rows(doubleQuoted(text), 'comma');
  let names: string[] = [];
  let inLinks = false;
  for (let cells = rows.next(); cells; cells = rows.next()) {
    const heading = /^(node|edge)def>\s*/i.exec(cells[0]);
    if (heading) {
      inLinks = heading[1].toLowerCase() === 'edge';
      names = cells.map(
        (cell) => cell.replace(heading[0], '').split(/\s+(?=[A-Za-z]+(?:\(\d+\))?(?: default |$))/)[0],
      );
    } else if (inLinks) {
      const properties = propertiesOf(cells, names, 2);
      items.link(cells[0], cells[1], properties, properties.get('directed') === 'true', rows.line);
    } else items.describe(items.declare(cells[0], rows.line), propertiesOf(cells, names, 1));
  }
  return `Read as GDF, ${items.close()}.`;
}

export function readVna(text: string, draft: Draft): string {
  const items = new Items(draft);
  const rows = new Rows(text, /^.*\n[^\n ]*,/.test(text.trimStart()) ? 'comma' : 'whitespace');
  const described = new Set<string>();
  let section = '';
  let names: string[] | undefined;
  for (let cells = rows.next(); cells; cells = rows.next()) {
    if (cells[0][0] === '*' && !rows.quoted) [section, names] = [cells.join(' ').toLowerCase(), undefined];
    else if (!names) names = cells;
    else if (section === '*tie data') {
      const properties = propertiesOf(cells, names, 2);
      // A single column after the ends is the strength of the tie, whatever its name.
      if (names.length === 3 && cells[2]) properties.set('value', cells[2]);
      items.link(cells[0], cells[1], properties, true, rows.line);
    } else if (section.startsWith('*node')) {
      const node = described.has(cells[0]) ? draft.node(cells[0]) : items.declare(cells[0], rows.line);
      described.add(cells[0]);
      items.describe(node, propertiesOf(cells, names, 1));
    }
  }
  return `Read as VNA, ${items.close()}.`;
}
