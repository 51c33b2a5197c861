import { SaxesParser } from 'saxes';
import { ReadError } from '../dataset.ts';
import { checkLimit } from './limits.ts';
import { lineAt } from './lines.ts';

export type XmlAttributes = Record<string, string | undefined>;

/** Names come in lower case and without their namespace prefix. */
interface XmlHandler {
  open(name: string, attributes: XmlAttributes, line: number): void;
  /** `text` is what stands in the element itself, outside its children. */
  close(name: string, text: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

/** What scripts write though XML forbids it: a bare &, HTML's entities, and control characters. */
const SLIP =
  /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)|&#(?:x0*1?[\da-fA-F]|0*(?:[12]?\d|3[01]));|[^\P{Cc}\t\n\r\x7f-\x9f]/u;

/** Keeps such slips as text, as they are nearly always in a label. */
export function mendXml(document: string, notices: string[]): string {
  if (!SLIP.test(document)) return document;
  let first = -1;
  const mended = document.replace(
    new RegExp(`<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|<!--[^]*?(?:-->|$)|${SLIP.source}`, 'gu'),
    (found, at: number) => {
      if (found[0] === '<' || /^&#(?:x0*[9ad]|0*(?:9|10|13));/i.test(found)) return found;
      if (first < 0) first = at;
      return found === '&' ? '&amp;' : ' ';
    },
  );
  if (first >= 0) {
    notices.push(
      `The XML has a bare & or a control character (first on line ${lineAt(document, first)}). An & was kept as text, and a control character became a space.`,
    );
  }
  return mended;
}

/** Streams through a document. The parser expands no entities but XML's own five, and fetches nothing. */
export function walkXml(document: string, handler: XmlHandler): void {
  // Blank lines above the declaration are against the rules, but common after copying.
  const start = Math.max(0, document.indexOf('<'));
  const linesAbove = lineAt(document, start) - 1;
  const parser = new SaxesParser();
  const line = (): number => parser.line + linesAbove;
  /** The text of each open element. */
  const texts: string[] = [];
  const addText = (more: string): void => {
    if (texts.length > 0 && /\S/.test(more)) texts[texts.length - 1] += more;
  };
  parser.on('error', ({ message }) => {
    throw new ReadError(
      `The XML is damaged or cut short: ${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 120)}.`,
      { line: line() },
    );
  });
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    throw new ReadError(
      'The XML defines entities of its own, which are not read because they can expand without limit.',
      { line: line() },
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    checkLimit('nesting', texts.push(''), line());
    handler.open(localName(name), attributes, line());
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', ({ name }) => handler.close(localName(name), texts.pop()?.trim() ?? ''));
  parser.write(document.slice(start)).close();
}
