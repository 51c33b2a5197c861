import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { EVENTS } from '../../engine/compare/matches.ts';
import { counted } from '../../engine/core/numbers.ts';
import { csvTable } from '../../formats/write/csv.ts';
import { type Layer, nameModules } from '../../session/layer.ts';
import {
  align,
  type Difference,
  differenceOf,
  matchLayers,
  mostChanged,
} from '../../session/networks/difference.ts';
import { eventsOf } from '../../session/networks/report.ts';
import { DIFFERENCE_TABLES } from '../../session/networks/tables.ts';
import { weightByAttributes } from '../../session/networks/weights.ts';
import { Session } from '../../session/session.ts';
import { checkOutput, note, type Output, print } from '../output.ts';
import {
  addRunFlags,
  checkRunOutputs,
  inFolder,
  loadRun,
  type RunFlags,
  type RunInput,
  runOutputs,
  writeInto,
} from '../running.ts';
import { withSession } from '../session.ts';

interface CompareFlags extends RunFlags {
  conditions?: string[];
}

/** The folders for each network's own results. */
const SIDES = ['a', 'b'];
const NAMED_NODES = 5;

function twoNames(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.length !== 2 || names.includes('') || names[0] === names[1])
    throw new InvalidArgumentError('Give the names of two different attributes, with a comma between them.');
  return names;
}

async function loadBoth(
  files: string[],
  { conditions }: CompareFlags,
  command: Command,
): Promise<RunInput[]> {
  if (conditions) {
    const input = await loadRun(files, command);
    const { datasets, notices } = weightByAttributes(input.reading.dataset, conditions);
    for (const notice of notices) note(notice);
    return datasets.map((dataset, side) => ({
      ...input,
      project: null,
      reading: {
        ...input.reading,
        dataset,
        notices: [...input.reading.notices, `Weighted by “${conditions[side]}”.`, ...notices],
      },
    }));
  }
  if (files.length < 2)
    throw new Error('Give a second network, or two attributes of the nodes with --conditions.');
  const inputs = [await loadRun([files[0]], command), await loadRun([files[1]], command)];
  // A network follows the recipe of a project, and two projects stay as they were saved.
  const { recipe } = inputs.find(({ project }) => project) ?? inputs[0];
  if (inputs.some((input) => input.project && JSON.stringify(input.recipe) !== JSON.stringify(recipe)))
    note(
      'The two projects have different recipes, and each keeps its own. --recipe gives both the same.',
      'warning',
    );
  return inputs.map((input) => (input.project ? input : { ...input, recipe }));
}

function summary(difference: Difference): string {
  const { first, members, changes } = difference;
  const events = EVENTS.map((event) => `${event} ${eventsOf(difference, event).length}`);
  const moved = mostChanged(difference, 'change')
    .subarray(0, NAMED_NODES)
    .filter((node) => changes.change[node] > 0);
  return [
    `${counted(members[0].length, 'module')} in A and ${members[1].length} in B: ${events.join(', ')}`,
    `Most changed nodes: ${Array.from(moved, (node) => first.dataset.names[node]).join(', ') || 'none'}`,
  ].join('\n');
}

async function compareInto(
  inputs: RunInput[],
  sessions: Session[],
  command: Command,
): Promise<() => Promise<void>> {
  const flags = command.opts<CompareFlags>();
  const alignment = align(inputs[0].reading.dataset, inputs[1].reading.dataset);
  const outputs: Output[] = [];
  const remarks: Parameters<typeof note>[] = [];
  const layers: Layer[] = [];
  for (const [side, folder] of SIDES.entries()) {
    const result = await runOutputs(inputs[side], sessions[side], command);
    outputs.push(...result.outputs.map((output) => ({ ...output, path: join(folder, output.path) })));
    for (const notice of result.notices) remarks.push([`${folder.toUpperCase()}: ${notice}`]);
    for (const warning of result.warnings) remarks.push([`${folder.toUpperCase()}: ${warning}`, 'warning']);
    layers.push(nameModules(await sessions[side].current().layer(0), result.names));
  }
  const difference = await differenceOf(await matchLayers(layers[0], layers[1], alignment), alignment);
  for (const [name, tableOf] of Object.entries(DIFFERENCE_TABLES)) {
    const { rowCount, columns } = tableOf(difference);
    outputs.push({ path: `${name}.csv`, content: csvTable(rowCount, columns, flags.exactNames) });
  }
  await writeInto(flags.out, outputs);
  return () => {
    for (const remark of remarks) note(...remark);
    return print([`${summary(difference)}\nResults are in ${flags.out}\n`]);
  };
}

async function compare(
  a: string,
  b: string | undefined,
  flags: CompareFlags,
  command: Command,
): Promise<void> {
  const files = b === undefined ? [a] : [a, b];
  const inputs = await loadBoth(files, flags, command);
  const [first, second] = SIDES.map((side) => join(flags.out, side));
  await inFolder(first, () =>
    inFolder(second, async () => {
      for (const folder of [first, second]) await checkRunOutputs(folder, flags, files);
      for (const name of Object.keys(DIFFERENCE_TABLES))
        await checkOutput(join(flags.out, `${name}.csv`), files);
      const report = await withSession(inputs[0].reading, flags.workers, (session) =>
        compareInto(inputs, [session, new Session(inputs[1].reading, session.options)], command),
      );
      await report();
    }),
  );
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('find the modules of two networks with one recipe, and list what changed')
    .argument('<A>', 'the first network or project')
    .argument('[B]', 'the second network or project; with --conditions, a table about the nodes of A')
    .option(
      '--conditions <X,Y>',
      'compare A with itself, weighted by each of two numeric node attributes',
      twoNames,
    );
  addRunFlags(command).action(compare);
}
