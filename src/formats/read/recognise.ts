// Picks the reader for a text by what it starts with.

import { isDl, readDl } from './dl.ts';
import type { Draft } from './draft.ts';
import { EXPORT, notRead, refuseForeignText } from './foreign.ts';
import { isGml, readGml } from './gml.ts';
import { isGdf, isVna, readGdf, readVna } from './item-tables.ts';
import { readJson } from './json.ts';
import { isJson } from './json-text.ts';
import { isLgl, readLgl } from './lgl.ts';
import { isMatrixMarket, readMatrixMarket } from './matrix-market.ts';
import { isMetis, readMetis } from './metis.ts';
import { isPajek, readPajek } from './pajek/index.ts';
import { quoted } from './wording.ts';

export interface Format {
  id: string;
  /** Fills the draft, and returns a sentence on how. */
  read(text: string, draft: Draft): string | Promise<string>;
}

const HEAD_LENGTH = 100_000;

/** The XML parser is loaded only when a file needs it. */
function xml(id: string, load: () => Promise<Format['read']>): Format {
  const read: Format['read'] = async (text, draft) => {
    const { mendXml } = await import('./xml.ts');
    return (await load())(mendXml(text, draft.notices), draft);
  };
  return { id, read };
}

const XML_FORMATS = new Map<string, Format>([
  ['graphml', xml('graphml', async () => (await import('./graphml.ts')).readGraphml)],
  ['gexf', xml('gexf', async () => (await import('./gexf.ts')).readGexf)],
  ['graph', xml('xgmml', async () => (await import('./xgmml.ts')).readXgmml)],
]);

function isDot(head: string): boolean {
  const bare = head.slice(0, 10_000).replace(/\/\*[\s\S]*?(?:\*\/|$)|^\s*(?:\/\/|#).*/gm, '');
  return /^\s*(?:strict\s+)?(?:di)?graph(?:\s*"[^"\n]*"|\s+[^\s{]+)?\s*\{/i.test(bare);
}

const TEXT_FORMATS: [recognises: (head: string) => boolean, format: Format][] = [
  [isJson, { id: 'json', read: readJson }],
  [isMatrixMarket, { id: 'matrix-market', read: readMatrixMarket }],
  [isVna, { id: 'vna', read: readVna }],
  [isPajek, { id: 'pajek', read: readPajek }],
  [isDot, { id: 'dot', read: async (text, draft) => (await import('./dot.ts')).readDot(text, draft) }],
  [isGml, { id: 'gml', read: readGml }],
  [isDl, { id: 'dl', read: readDl }],
  [isGdf, { id: 'gdf', read: readGdf }],
  [isLgl, { id: 'lgl', read: readLgl }],
];

/** A table may start with a name such as <img…>, so a mere angle bracket is not enough. */
function xmlFormat(head: string): Format | undefined {
  if (!/^\s*<(?:[?!]|(?:\w+:)?(?:graphml|gexf|graph|html|svg|dynamic(?:meta)?network)[\s>])/i.test(head))
    return undefined;
  const root =
    /<(?:\w+:)?([a-z][\w.-]*)/i.exec(head.replace(/<!--.*?(?:-->|$)/gs, ''))?.[1].toLowerCase() ?? '';
  const format = XML_FORMATS.get(root);
  if (format) return format;
  if (root === 'svg') throw notRead('a picture');
  if (/^dynamic(?:meta)?network$|^metanetwork$/.test(root)) throw notRead('a DyNetML file from ORA', EXPORT);
  if (/<meta name="generator" content="ModuLand/.test(head))
    throw notRead(
      'a web page that ModuLand exported',
      'Open it in a browser. To go on with the analysis, open its project file.',
    );
  if (root === 'html' || /^\s*<!doctype html/i.test(head)) throw notRead('a web page');
  throw notRead(root ? `an XML document of the kind ${quoted(root)}` : 'an XML document with nothing in it');
}

/** The format of a text, or undefined for what can only be a table. */
export function recognise(text: string): Format | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  const format = xmlFormat(head) ?? TEXT_FORMATS.find(([recognises]) => recognises(head))?.[1];
  if (format) return format;
  refuseForeignText(head);
  return isMetis(text) ? { id: 'metis', read: readMetis } : undefined;
}
