// From the bytes of any files to a network. docs/reading.md gives the rules.

import { readCxg } from './cx/index.ts';
import {
  type Dataset,
  type FileUse,
  type InputFile,
  ReadError,
  type Reading,
  type ReadOptions,
} from './dataset.ts';
import { guessContent } from './read/attributes/index.ts';
import type { AddedAttributes } from './read/attributes/node-lookup.ts';
import { addFile, addNodePart, type Growing } from './read/companions.ts';
import { AboutNodes, Doubt, tryProposals } from './read/doubt.ts';
import { Draft } from './read/draft.ts';
import { toDataset, trim } from './read/finish.ts';
import { labelled } from './read/labels.ts';
import { partOf } from './read/open.ts';
import { checkOptions } from './read/options.ts';
import { inReadingOrder } from './read/order.ts';
import { likeliestPart } from './read/parts.ts';
import { recognise } from './read/recognise.ts';
import { sortFile } from './read/sort-file.ts';
import { readTable } from './read/table/index.ts';
import { projected } from './read/two-mode.ts';
import { listed, quoted } from './read/wording.ts';
import { isSetsFile } from './sets/index.ts';

export { addAttributes } from './read/companions.ts';
export { LIMITS } from './read/limits.ts';

/** Fills the draft, or gives a stored network. The text is free again on return, before the network is built. */
async function readLinks(
  file: InputFile,
  draft: Draft,
): Promise<Pick<Reading, 'format' | 'description'> & { stored?: Dataset }> {
  const content = await partOf(file).open(draft);
  if (content.kind === 'cx') {
    const dataset = readCxg(content.bytes);
    const { network } = dataset;
    draft.treatment.directed = network.arcs !== null;
    if (draft.options.directed === false) network.arcs = null;
    if (network.arcs) draft.preview.settings.directed = true;
    return { stored: dataset, format: 'cxg', description: 'Read as a ModuLand network (cxg).' };
  }
  const { kind, text, name } = content;
  if (!draft.options.table && isSetsFile(text, name))
    throw new AboutNodes(
      'This is a file of sets, not a network. Open a network first, and then drop this file on it.',
    );
  draft.preview.rows = text
    .slice(0, 20_000)
    .split('\n', 20)
    .map((line) => [line.slice(0, 200)]);
  const format = kind === 'text' ? recognise(text) : undefined;
  const how = format
    ? { format: format.id, description: await format.read(text, draft) }
    : readTable(text, name, draft, kind === 'sheet');
  if (content.format === 'cys')
    how.description = how.description.replace(/as [^,]*/, 'from a Cytoscape session');
  return { ...how, format: content.format ?? how.format };
}

/** What was worked out, without what a file states link by link or what is the same as saying nothing. */
function settledOptions({ options, preview }: Draft): ReadOptions {
  const { directed: _, encoding, absolute, largestComponent, ...found } = preview.settings;
  const unusual = Object.entries({
    encoding: encoding === 'utf-8' ? undefined : encoding,
    absolute,
    largestComponent,
  });
  return { ...found, ...Object.fromEntries(unusual.filter(([, value]) => value)), ...options };
}

async function readTogether(files: InputFile[], main: InputFile, options: ReadOptions): Promise<Reading> {
  const draft = new Draft(options);
  const { preview } = draft;
  try {
    const { stored, ...how } = await readLinks(main, draft);
    if (preview.parts.length === 0 && (options.part ?? 1) > 1)
      throw new ReadError(`There is no part ${options.part}: the file holds a single network.`, {
        option: 'part',
      });
    const growing: Growing = { dataset: stored ?? toDataset(draft) };
    await addNodePart(growing, draft);
    const uses: FileUse[] = [];
    for (const [i, file] of inReadingOrder(files))
      uses[i] =
        file === main
          ? { name: file.name, role: 'links', message: '' }
          : await addFile(growing, partOf(file, 'nodes'));
    const whole = growing.dataset;
    growing.dataset = trim(projected(whole, draft), draft);
    // A value for each node in order may be for the nodes that are kept.
    for (const [i, file] of files.entries()) {
      if (uses[i].role === 'unused' && growing.dataset.names.length < whole.names.length)
        uses[i] = await addFile(growing, partOf(file, 'nodes'));
    }
    const label = options.label ?? growing.label;
    if (label) preview.settings.label = label;
    if (files.length > 1) preview.settings.file = main.name;
    return {
      ...how,
      dataset: label && label !== 'none' ? labelled(growing.dataset, label, draft.notices) : growing.dataset,
      notices: draft.allNotices(),
      preview,
      columns: draft.used,
      treatment: draft.treatment,
      settled: settledOptions(draft),
      files: uses,
    };
  } catch (error) {
    if (error instanceof ReadError && (preview.rows.length > 0 || error.details.option))
      error.details.preview = preview;
    if (error instanceof ReadError && files.length > 1) error.details.file = main.name;
    throw error;
  }
}

async function fileWithLinks(files: InputFile[], { file }: ReadOptions): Promise<InputFile> {
  // A network that was read with other files is often read again alone.
  if (files.length === 1) return files[0];
  if (file === undefined)
    return files[
      await likeliestPart(
        files.map((one) => partOf(one)),
        'links',
      )
    ];
  const named = files.find(({ name }) => name === file);
  if (named) return named;
  throw new ReadError(`There is no file ${quoted(file)} among ${listed(files.map(({ name }) => name))}.`, {
    option: 'file',
  });
}

/** Reads a network together with the files that belong to it, in any order. `files` of the result says what each was. */
export async function readFiles(files: InputFile[], options: ReadOptions = {}): Promise<Reading> {
  checkOptions(options);
  if (files.length === 0) throw new ReadError('No file was given.');
  const main = await fileWithLinks(files, options);
  try {
    return await readTogether(files, main, options);
  } catch (error) {
    if (error instanceof Doubt)
      error.details.choices = await tryProposals(error, options, (other) => readTogether(files, main, other));
    throw error;
  }
}

/** The content decides the format. The name only helps where the content leaves a doubt. */
export function readNetwork(bytes: Uint8Array, name: string, options: ReadOptions = {}): Promise<Reading> {
  return readFiles([{ name, bytes }], options);
}

/** Reads a node table, a Pajek partition or vector, or a list of groups, for an open network. */
export async function readAttributes(
  bytes: Uint8Array,
  name: string,
  dataset: Dataset,
): Promise<AddedAttributes> {
  const draft = new Draft({});
  const added = guessContent(await partOf({ name, bytes }, 'nodes').open(draft), dataset).read();
  return { ...added, notices: [...draft.allNotices(), ...added.notices] };
}

/** Whether a file dropped on an open network is about its nodes, rather than a new network. */
export async function looksLikeAttributes(
  bytes: Uint8Array,
  name: string,
  dataset: Dataset,
): Promise<boolean> {
  return ['attributes', 'nodes'].includes(await sortFile({ name, bytes }, dataset));
}
