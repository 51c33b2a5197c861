import { SaxesParser } from 'saxes';
import { ReadError } from '../dataset.ts';
import { checkLimit } from './limits.ts';
import { lineAt } from './lines.ts';

export type XmlAttributes = Record<string, string | undefined>;

/** Names come in lower case and without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: XmlAttributes, line: number): void;
  /** `text` is what stands in the element itself, outside its children. */
  close(name: string, text: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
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
