import { type Command, Option } from 'commander';
import { DEFAULT_MEMORY_MB, findHills, linkMemberships } from '../../engine/hills/index.ts';
import { withLoneModules } from '../../engine/levels/index.ts';
import { type HillMethod, NORMS, type Norm } from '../../engine/recipe.ts';
import { readCxl, writeCxb } from '../../formats/cx/index.ts';
import { loadCx, loadCxg } from '../input.ts';
import { note, produce } from '../output.ts';
import { runTask } from '../progress.ts';
import { numberIn, oneOf } from '../values.ts';

interface Job {
  method: HillMethod;
  norm: Norm;
  withLinks: boolean;
  memoryMb?: number;
}

function makeHills(
  [networkPath, landscapePath, out]: string[],
  { withLinks, ...options }: Job,
): Promise<void> {
  return produce(out, [networkPath, landscapePath], async () => {
    const { network, attributes, identity } = await loadCxg(networkPath);
    const { heights } = await loadCx(landscapePath, (bytes) => readCxl(bytes, identity));
    const hills = await runTask('hills', findHills(network, heights, options));
    const links = withLinks ? await runTask('links', linkMemberships(network, heights, options)) : undefined;
    for (const notice of [...hills.notices, ...(links?.notices ?? [])]) note(notice);
    // Above level 0, a module that overlaps nothing goes up alone, with the size that `newlevel` stored.
    const sizes = attributes.find((attribute) => attribute.kind === 'number');
    const strengths = identity.below
      ? withLoneModules(hills.strengths, (v) => sizes?.values[v] || 1)
      : hills.strengths;
    return writeCxb({ identity, method: options.method, norm: options.norm, strengths, links });
  });
}

function addHillCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<G.cxg>', 'the network')
    .argument('<L.cxl>', 'its landscape')
    .argument('<B.cxb>', 'the memberships to write');
}

const NORM_HELP = "what a link's memberships add up to: its height, its weight or 1";
const LINKS_HELP = "store only the nodes' strengths, not the links' memberships";

export function addHills(program: Command): void {
  const prop = addHillCommand(program, 'prop')
    .description('find modules by ProportionalHill or GradientHill')
    .argument('<H|W|1>', NORM_HELP, oneOf(NORMS))
    .argument('[noedge]', 'the same as --noEdgeBelong', oneOf(['noedge']))
    .option('--noEdgeBelong', LINKS_HELP)
    .option('--gradientMethod', 'use GradientHill');
  prop.action((network: string, landscape: string, out: string, norm: Norm, noedge?: string) => {
    const { noEdgeBelong, gradientMethod } = prop.opts<Record<string, boolean>>();
    const method = gradientMethod ? 'gradient' : 'proportional';
    return makeHills([network, landscape, out], { method, norm, withLinks: !(noedge || noEdgeBelong) });
  });

  const total = addHillCommand(program, 'total_lowmem')
    .description('find modules by TotalHill, within a memory budget')
    .option('--no-edge-belong', LINKS_HELP)
    .option('-m, --memory <MB>', 'the working memory in megabytes', numberIn(1), DEFAULT_MEMORY_MB)
    .addOption(new Option('--norm <H|W|1>', NORM_HELP).argParser(oneOf(NORMS)).default('H'));
  total.action(() => {
    const { edgeBelong, memory, norm } = total.opts<{ edgeBelong: boolean; memory: number; norm: Norm }>();
    return makeHills(total.args, { method: 'total', norm, withLinks: edgeBelong, memoryMb: memory });
  });
}
