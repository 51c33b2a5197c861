import { type Command, InvalidArgumentError } from 'commander';
import { type LandscapeSpec, type Range, startCount, zoneFinder } from '../../engine/landscape/index.ts';
import { PRESETS } from '../../engine/recipe.ts';
import { writeCxl } from '../../formats/cx/index.ts';
import { collectZones } from '../../formats/cx/zones.ts';
import { createNodePool } from '../../workers/node-pool.ts';
import { workersOption } from '../flags.ts';
import { loadCxg } from '../input.ts';
import { produce } from '../output.ts';
import { runTask, step } from '../progress.ts';
import { numberIn, oneOf, wholeIn } from '../values.ts';

interface Options {
  part?: [index: number, count: number];
  workers?: number;
  zones?: boolean;
}

interface Job extends Options {
  first?: number;
  last?: number;
}

const PLAIN = { x: PRESETS.classic.x, higher: false };

function parsePart(text: string): Options['part'] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return [index, count];
  throw new InvalidArgumentError('It must be like 3/16, for the third of 16 parts.');
}

function rangeOf({ first, last, part }: Job, starts: number): Range {
  if (part) {
    if (first !== undefined) throw new Error('Give either FIRST and LAST or --part, not both.');
    const [index, count] = part;
    return { first: Math.floor(((index - 1) * starts) / count), end: Math.floor((index * starts) / count) };
  }
  if (first === undefined) return { first: 0, end: starts };
  if (last === undefined) throw new Error('A range needs both FIRST and LAST.');
  if (first > last || last >= starts) {
    throw new Error(
      `The range ${first} to ${last} must rise and lie within this network's starts, 0 to ${starts - 1}.`,
    );
  }
  return { first, end: last + 1 };
}

function makeLandscape(input: string, out: string, spec: LandscapeSpec, job: Job): Promise<void> {
  return produce(out, [input], async () => {
    const { network, identity } = await loadCxg(input);
    const { method } = spec;
    const range = rangeOf(job, startCount(network, method));
    const pool = createNodePool(job.workers);
    const heights = await step('landscape', (control) => pool.run(network, spec, control, range)).finally(
      () => pool.close(),
    );
    const zones =
      job.zones && (method === 'linkland' || method === 'nodeland')
        ? await runTask('zones', collectZones(zoneFinder(network, method), range))
        : undefined;
    return writeCxl({ identity, ...spec, emphasis: 0, heights, range, zones });
  });
}

function addRange(command: Command, start: string): Command {
  return command
    .argument(
      '[FIRST]',
      `the first ${start} to start from, counted from 0; landscape_union joins such parts`,
      wholeIn(0),
    )
    .argument('[LAST]', `the last ${start} to start from, which is included`, wholeIn(0))
    .option('--part <K/N>', 'in place of FIRST and LAST: the Kth of N equal ranges, from 1', parsePart)
    .addOption(workersOption());
}

function addGrowing(program: Command, method: 'nodeland' | 'linkland', start: string): void {
  const command = program
    .command(method)
    .description(`make a landscape from zones that grow from every ${start}`)
    .option('-0, --no-zones', "store only the heights and not every start's zone, which is much faster")
    .argument('<G.cxg>', 'the network')
    .argument('<L.cxl>', 'the landscape to write');
  addRange(command, start).action((input: string, out: string, first?: number, last?: number) =>
    makeLandscape(input, out, { method, ...PLAIN }, { ...command.opts<Options>(), first, last }),
  );
}

export function addLandscapes(program: Command): void {
  addGrowing(program, 'nodeland', 'node');
  addGrowing(program, 'linkland', 'link');

  const perturland = program
    .command('perturland')
    .description('make a landscape from perturbations that spread from every node')
    .argument('<G.cxg>', 'the network')
    .argument('<X>', 'how far a perturbation spreads, 0 to 1; 0.05 is usual', numberIn(0, 1))
    .argument('<HIGHER>', '1 for the higher-level mode, in which X has no effect; else 0', oneOf(['0', '1']))
    .argument('<L.cxl>', 'the landscape to write')
    .argument('<HEAP>', 'always 0', oneOf(['0']));
  addRange(perturland, 'node').action(
    (input: string, x: number, higher: string, out: string, _heap: string, first?: number, last?: number) => {
      const spec = { method: 'perturland', x, higher: higher === '1' } as const;
      return makeLandscape(input, out, spec, { ...perturland.opts<Options>(), first, last });
    },
  );

  program
    .command('edgeweight')
    .description('make a landscape whose heights are the weights')
    .requiredOption('--in <G.cxg>', 'the network')
    .requiredOption('--out <L.cxl>', 'the landscape to write')
    .action((options: { in: string; out: string }) =>
      makeLandscape(options.in, options.out, { method: 'edgeweight', ...PLAIN }, {}),
    );
}
