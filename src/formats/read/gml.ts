// GML: keys with numbers, strings or bracketed lists as their values.
import { ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { checkLimit } from './limits.ts';
import { Lines } from './lines.ts';
import { plainNumber } from './numerals.ts';
import { quoted } from './wording.ts';

const ENTITIES = new Map(Object.entries({ amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" }));
const ACCENTS = new Map(
  Object.entries({
    acute: '\u0301',
    grave: '\u0300',
    uml: '\u0308',
    circ: '\u0302',
    tilde: '\u0303',
    ring: '\u030a',
    cedil: '\u0327',
  }),
);

export function isGml(head: string): boolean {
  const lines = new Lines(head);
  // Only pairs such as `Creator "…"` may stand above the graph.
  for (
    let line = lines.nextContent(), count = 0;
    line !== null && count < 20;
    line = lines.nextContent(), count++
  ) {
    if (/^(?:\w+\s+(?:"[^"]*"|[\d.]+)\s+){0,5}graph\s*\[/i.test(line)) return true;
    if (/^graph$/i.test(line)) return lines.nextContent()?.[0] === '[';
  }
  return false;
}

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]+));/gi,
    (whole, decimal?: string, hex?: string, name = '') => {
      if (!name) return String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16));
      const accent = ACCENTS.get(name.slice(1));
      return ENTITIES.get(name) ?? (accent ? (name[0] + accent).normalize() : whole);
    },
  );
}

class Tokens {
  line = 1;
  /** Whether the last token was a string, and so neither a key nor a bracket. */
  isString = false;
  private readonly text: string;
  private readonly pattern = /[[\]"\n]|#[^\n]*|[^\s[\]"]+/g;

  constructor(text: string) {
    this.text = text;
  }

  next(): string | null {
    const { text, pattern } = this;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [token] = match;
      this.isString = token === '"';
      if (this.isString) return this.readString(pattern.lastIndex);
      if (token === '\n') this.line++;
      else if (token[0] !== '#') return token;
    }
    pattern.lastIndex = text.length;
    return null;
  }

  private readString(start: number): string {
    const { text } = this;
    let end = text.indexOf('"', start);
    // Gephi escapes quotes with a backslash, though GML has no such escape.
    while (end > 0 && text[end - 1] === '\\' && !/^[ \t]*(?:\n|\])/.test(text.slice(end + 1, end + 9)))
      end = text.indexOf('"', end + 1);
    if (end < 0) throw new ReadError('A quote is opened but never closed.', { line: this.line });
    const string = text.slice(start, end);
    if (string.includes('\n')) this.line += string.split('\n').length - 1;
    this.pattern.lastIndex = end + 1;
    return unescaped(string.replaceAll('\\"', '"'));
  }
}

interface Visitor {
  /** `path` holds the keys of the open lists, in lower case. */
  value(path: string[], key: string, value: string): void;
  close(path: string[], line: number): void;
}

function walk(text: string, visitor: Visitor): void {
  const tokens = new Tokens(text);
  const path: string[] = [];
  const starts: number[] = [];
  for (let key = tokens.next(); key !== null; key = tokens.next()) {
    const { line } = tokens;
    if (key === ']' && !tokens.isString && path.length > 0) {
      visitor.close(path, starts.pop() ?? line);
      path.pop();
      continue;
    }
    if (tokens.isString || key === '[' || key === ']')
      throw new ReadError(`A key was expected here, not ${quoted(key)}.`, { line });
    const value = tokens.next();
    if (value === null || (value === ']' && !tokens.isString))
      throw new ReadError(`The key ${quoted(key)} has no value.`, { line });
    if (value === '[' && !tokens.isString) {
      checkLimit('nesting', path.push(key.toLowerCase()), line);
      starts.push(line);
    } else visitor.value(path, key, value);
  }
  if (path.length > 0)
    throw new ReadError('The bracket opened here is never closed, so the file may be cut short.', {
      line: starts.at(-1),
    });
}

function graphNames(text: string): string[] {
  const names: string[] = [];
  if (!/\]\s*graph\s*\[/i.test(text)) return names;
  walk(text, {
    value() {},
    close(path) {
      if (path.length === 1 && path[0] === 'graph') names.push(`Graph ${names.length + 1}`);
    },
  });
  return names;
}

export function readGml(text: string, draft: Draft): string {
  const wanted = draft.choosePart(graphNames(text), 'network');
  const items = new Items(draft);
  // yEd and Cytoscape draw with y running downwards.
  const ySign = /^\s*Creator\s+"(?:yFiles|Cytoscape)/i.test(text) ? -1 : 1;
  let properties: Properties = new Map();
  let graph = 0;
  let directed = false;
  const take = (key: string): string | undefined => {
    const value = properties.get(key)?.toString();
    properties.delete(key);
    return value;
  };

  walk(text, {
    value(path, key, value) {
      if (path[0] !== 'graph' || graph !== wanted) return;
      const name = key.toLowerCase();
      if (path.length === 1 && name === 'directed') directed = value === '1';
      if (path[1] !== 'node' && path[1] !== 'edge') return;
      if (path.length === 2)
        properties.set(/^(?:id|source|target)$/.test(name) && !properties.has(name) ? name : key, value);
      else if (path[1] === 'node' && path[2] === 'graphics' && path.length < 5) {
        if (name === 'x' || name === 'y')
          properties.set(name, plainNumber(value) * (name === 'y' ? ySign : 1));
        if (name === 'fill') properties.set('colour', value);
      }
    },
    close(path, line) {
      if (path[0] !== 'graph' || path.length > 2) return;
      if (path.length === 1) graph++;
      else if (graph === wanted && path[1] === 'node')
        items.describe(items.declare(take('id') ?? properties.get('label')?.toString(), line), properties);
      else if (graph === wanted && path[1] === 'edge') {
        const own = take('directed');
        items.link(take('source'), take('target'), properties, own ? own === '1' : directed, line);
      }
      properties = new Map();
    },
  });
  return `Read as GML, ${items.close()}.`;
}
