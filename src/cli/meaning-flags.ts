// The flags of `run` that ask what the modules mean.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import { counted } from '../engine/core/numbers.ts';
import type { Attribute, Dataset } from '../formats/dataset.ts';
import { TERMS, type TermSettings } from '../formats/parts/meaning.ts';
import { decode } from '../formats/read/decode.ts';
import { listed } from '../formats/read/wording.ts';
import { readAttributes } from '../formats/read.ts';
import { SHIPPED_CREDIT, SHIPPED_SETS } from '../formats/sets/shipped.ts';
import { choicesOf } from '../session/meaning/choices.ts';
import { allSources } from '../session/meaning/enrichment.ts';
import { matchList } from '../session/meaning/my-list.ts';
import { ATTRIBUTE } from '../session/measure-names.ts';
import type { Session } from '../session/session.ts';
import { fileError, inFile } from './errors.ts';

export interface MeaningFlags {
  sets?: string[];
  setsOn?: TermSettings['on'];
  list?: string;
}

const SHIPPED = 'go-human';

export function addMeaningFlags(command: Command): Command {
  return command
    .option(
      '--sets <FILE>',
      `write enrichment.csv for a GMT, a GAF or a table of node and term, and means.csv for a table's numbers; ${SHIPPED} is the Gene Ontology, and ${ATTRIBUTE}NAME an attribute of the network; repeatable`,
      (file, before: string[] = []) => [...new Set([...before, file])],
    )
    .addOption(
      new Option('--sets-on <NODES>', 'the nodes of a module that are tested').choices(['members', 'core']),
    )
    .option('--list <FILE>', 'names to set against the modules, in list-modules.csv and list-candidates.csv');
}

function bytesAt(path: string): Promise<Uint8Array> {
  return readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
}

async function readSets(path: string, dataset: Dataset, notices: string[]): Promise<Attribute[]> {
  const added = await inFile(path, async () => readAttributes(await bytesAt(path), basename(path), dataset));
  notices.push(...added.notices.map((notice) => `${basename(path)}: ${notice}`));
  return added.attributes;
}

async function attributesFor(wanted: string, dataset: Dataset, notices: string[]): Promise<Attribute[]> {
  if (existsSync(wanted)) return readSets(wanted, dataset, notices);
  if (wanted === SHIPPED) {
    notices.push(`The sets are from the ${SHIPPED_CREDIT}`);
    const folder = fileURLToPath(new URL('../app/sets/', import.meta.url));
    const attributes: Attribute[] = [];
    for (const { file } of SHIPPED_SETS)
      attributes.push(...(await readSets(folder + file, dataset, notices)));
    return attributes;
  }
  if (!wanted.startsWith(ATTRIBUTE)) return readSets(wanted, dataset, notices);
  const own = dataset.attributes.filter(({ name }) => ATTRIBUTE + name === wanted);
  if (own.length > 0) return own;
  const names = dataset.attributes.map(({ name }) => name);
  throw new Error(`The network has no ${wanted}. It has ${names.length > 0 ? listed(names) : 'none'}.`);
}

/**
 * Reads the files before the work begins, so that a bad one costs no time. The function that it returns hands them to a
 * session that has a result, and gives what the user should know.
 */
export async function readMeaning(
  flags: MeaningFlags,
  dataset: Dataset,
): Promise<(session: Session) => string[]> {
  const notices: string[] = [];
  const given: Attribute[] = [];
  if (flags.setsOn && !flags.sets) throw new Error('--sets-on needs --sets.');
  for (const wanted of flags.sets ?? []) {
    // An ontology completes the sets given before it.
    const known = { ...dataset, attributes: [...dataset.attributes, ...given] };
    given.push(...(await attributesFor(wanted, known, notices)));
  }
  const list = flags.list === undefined ? [] : decode(await bytesAt(flags.list)).text.split('\n');

  return (session) => {
    const { context } = session.current();
    Object.assign(choicesOf(context), {
      given,
      list,
      terms: { ...TERMS.initial, on: flags.setsOn ?? 'members' },
    });
    const sources = allSources(context);
    const background = counted(dataset.names.length, 'node');
    const tested = given.flatMap(({ name, kind }) => {
      const source = sources.find((other) => other.name === name);
      if (!source)
        return kind !== 'text' ? [] : `${name} was not tested, as it does not put nodes into groups.`;
      return `${name}: tested ${counted(source.index.tested, 'set')}. The background is the network's ${background}, of which ${source.matched.size.toLocaleString('en-US')} matched.`;
    });
    if (flags.list === undefined) return [...notices, ...tested];
    const { nodes, unmatched } = matchList(context);
    const missing = unmatched.length > 0 ? ` Not in the network: ${listed(unmatched)}.` : '';
    return [
      ...notices,
      ...tested,
      `${basename(flags.list)}: ${counted(nodes.length, 'name')} matched.${missing}`,
    ];
  };
}
