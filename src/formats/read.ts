import { gunzipSync } from 'fflate';
import { isCx, readCxg } from './cx/index.ts';
import { type Attribute, type Dataset, ReadError, type Reading, type ReadOptions } from './dataset.ts';
import { decode } from './read/decode.ts';
import { Draft } from './read/draft.ts';
import { toDataset, trim } from './read/finish.ts';
import { Lines } from './read/lines.ts';
import { readWeight } from './read/numerals.ts';
import { isPajek, readPajek } from './read/pajek/index.ts';

export { LIMITS } from './read/limits.ts';

function readEdgeList(text: string, draft: Draft): string {
  const lines = new Lines(text);
  for (let line = lines.nextContent(); line !== null; line = lines.nextContent()) {
    const [from, to, cell = '1'] = line.split(/[\s,;]+/);
    if (to === undefined) throw new ReadError('A link needs two nodes.', { line: lines.line });
    if (from === 'source' && to === 'target') continue;
    const weight = readWeight(draft, cell, 'point', lines.line);
    if (weight !== null) draft.link(draft.node(from), draft.node(to), weight, false);
  }
  return 'Read as a list of links.';
}

export async function readNetwork(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
): Promise<Reading> {
  const draft = new Draft(options);
  const { preview } = draft;
  if (isCx(bytes) || /\.cx[glbp]$/i.test(name)) {
    return {
      dataset: readCxg(bytes),
      format: 'cxg',
      description: 'Read as a cxg file.',
      notices: [],
      preview,
    };
  }
  const { text } = decode(
    bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes,
    options.encoding,
  );
  const pajek = isPajek(text.slice(0, 65536));
  const description = (pajek ? readPajek : readEdgeList)(text, draft);
  const dataset = trim(toDataset(draft), draft);
  return { dataset, format: pajek ? 'pajek' : 'table', description, notices: draft.allNotices(), preview };
}

export async function readAttributes(
  _bytes: Uint8Array,
  _name: string,
  _dataset: Dataset,
): Promise<{ attributes: Attribute[]; matched: number; total: number; notices: string[] }> {
  throw new ReadError('Node tables cannot be read yet.');
}

export async function looksLikeAttributes(
  _bytes: Uint8Array,
  _name: string,
  _dataset: Dataset,
): Promise<boolean> {
  return false;
}
