// From the bytes of any file to a network. docs/reading.md gives the rules.
import { cxKind, readCxg } from './cx/index.ts';
import { type Dataset, type InputFile, ReadError, type Reading, type ReadOptions } from './dataset.ts';
import { guessAttributes } from './read/attributes/index.ts';
import type { AddedAttributes } from './read/attributes/node-lookup.ts';
import { Draft } from './read/draft.ts';
import { toDataset, trim } from './read/finish.ts';
import { openContent } from './read/open.ts';
import { checkOptions } from './read/options.ts';
import { recognise } from './read/recognise.ts';
import { readTable } from './read/table/index.ts';

export { LIMITS } from './read/limits.ts';

async function readWhole(
  bytes: Uint8Array,
  fileName: string,
  draft: Draft,
): Promise<Pick<Reading, 'dataset' | 'format' | 'description'>> {
  const content = await openContent(bytes, fileName, draft, 'links');
  if (content.kind === 'cx') {
    const dataset = readCxg(content.bytes);
    const { network } = dataset;
    if (draft.options.directed === false) network.arcs = null;
    if (network.arcs) draft.preview.settings.directed = true;
    return { dataset, format: 'cxg', description: 'Read as a ModuLand network (cxg).' };
  }
  const { kind, text, name } = content;
  draft.preview.rows = text
    .slice(0, 20_000)
    .split('\n', 20)
    .map((line) => [line.slice(0, 200)]);
  const format = kind === 'text' ? recognise(text) : undefined;
  const how = format
    ? { format: format.id, description: await format.read(text, draft) }
    : readTable(text, name, draft, kind === 'sheet');
  return { ...how, ...(kind === 'sheet' && { format: 'xlsx' }), dataset: toDataset(draft) };
}

/** The content decides the format. The name only helps where the content leaves a doubt. */
export async function readNetwork(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
): Promise<Reading> {
  checkOptions(options);
  const draft = new Draft(options);
  const { preview } = draft;
  try {
    const whole = await readWhole(bytes, name, draft);
    if (preview.parts.length === 0 && (options.part ?? 1) > 1) {
      throw new ReadError(`There is no part ${options.part}: the file holds a single network.`, {
        option: 'part',
      });
    }
    return {
      ...whole,
      dataset: trim(whole.dataset, draft),
      notices: draft.allNotices(),
      preview,
      columns: draft.used,
      treatment: draft.treatment,
      settled: options,
      files: [{ name, role: 'links', message: '' }],
    };
  } catch (error) {
    if (error instanceof ReadError && (preview.rows.length > 0 || error.details.option))
      error.details.preview = preview;
    throw error;
  }
}

/** Reads a network together with the files that belong to it. `files` of the result says what each was. */
export async function readFiles(files: InputFile[], options: ReadOptions = {}): Promise<Reading> {
  const main = files.find(({ name }) => name === options.file) ?? files[0];
  const reading = await readNetwork(main.bytes, main.name, options);
  reading.files = [];
  for (const file of files) {
    const { name, bytes } = file;
    const role = file === main ? 'links' : cxKind(bytes) ? 'stored' : 'nodes';
    if (role === 'nodes')
      reading.dataset.attributes.push(...(await readAttributes(bytes, name, reading.dataset)).attributes);
    reading.files.push({ name, role, message: '' });
  }
  return reading;
}

/** Reads a node table, a Pajek partition or vector, or a list of groups, for an open network. */
export async function readAttributes(
  bytes: Uint8Array,
  name: string,
  dataset: Dataset,
): Promise<AddedAttributes> {
  return (await guessAttributes(bytes, name, dataset)).read();
}

/** Whether a file dropped on an open network is about its nodes, rather than a new network. */
export async function looksLikeAttributes(
  bytes: Uint8Array,
  name: string,
  dataset: Dataset,
): Promise<boolean> {
  try {
    return (await guessAttributes(bytes, name, dataset)).likely;
  } catch (error) {
    // Opening it as a network then reports the fault.
    if (error instanceof ReadError) return false;
    throw error;
  }
}
