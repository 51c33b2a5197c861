import type { Command } from 'commander';
import { counted } from '../../engine/core/numbers.ts';
import { columnSums } from '../../engine/core/sparse.ts';
import { describeTrim } from '../../engine/core/trim.ts';
import { nextNetwork, project } from '../../engine/levels/index.ts';
import { exactProjectionLimit, PROJECTION_TRIM } from '../../engine/levels/projection.ts';
import { sameFingerprint } from '../../formats/cx/identity.ts';
import { type Cxb, readCxb, readCxl, writeCxg, writeCxp } from '../../formats/cx/index.ts';
import { centreNames } from '../../formats/write/level-data.ts';
import { claim } from '../../formats/write/names.ts';
import { loadCx, loadCxg } from '../input.ts';
import { note, produce } from '../output.ts';
import { runTask } from '../progress.ts';
import { numberIn } from '../values.ts';

async function newLevel(
  [networkPath, landscapePath, membershipsPath]: string[],
  y: number,
): Promise<Uint8Array> {
  const { names, identity } = await loadCxg(networkPath);
  // The overlaps do not depend on the heights, but a wrong file here means that a script has gone astray.
  await loadCx(landscapePath, (bytes) => readCxl(bytes, identity));
  const { strengths } = await loadCx(membershipsPath, (bytes) => readCxb(bytes, identity));
  const network = await runTask('next level', nextNetwork(strengths, y));
  if (network.linkCount === 0) note('No modules overlap, so the next level has no links: this is the top.');
  const taken = new Set<string>();
  const distinct = centreNames(names, strengths).map((name) => claim(name, taken));
  const size = { name: 'size', kind: 'number', values: columnSums(strengths) } as const;
  return writeCxg({ network, names: distinct, positions: null, attributes: [size] }, identity.fingerprint);
}

/** Why `upper` cannot be the level above `lower`, if it cannot. */
function misfit(lower: Cxb, { identity: { nodeCount, below } }: Cxb): string | null {
  const modules = lower.strengths.columnCount;
  if (nodeCount !== modules)
    return `it has ${counted(nodeCount, 'node')}, not one for each of ${counted(modules, 'module')}`;
  return below && !sameFingerprint(below, lower.identity.fingerprint)
    ? 'it was built on another network'
    : null;
}

async function projection(paths: string[]): Promise<Uint8Array> {
  const levels: Cxb[] = [];
  for (const [i, path] of paths.entries()) {
    const level = { ...(await loadCx(path, readCxb)), links: undefined };
    const reason = i > 0 && misfit(levels[i - 1], level);
    if (reason) throw new Error(`${path} is not the level above ${paths[i - 1]}: ${reason}.`);
    levels.push(level);
  }
  const strengths = await runTask('projecting', project(levels.map((level) => level.strengths)));
  if (levels.length > 1 && strengths.columnCount > exactProjectionLimit(strengths.rowCount)) {
    note(
      `With so many modules, each node's ${describeTrim(PROJECTION_TRIM)} were dropped and the rest scaled up.`,
    );
  }
  return writeCxp({ identity: levels[0].identity, level: levels.length - 1, strengths });
}

export function addLevels(program: Command): void {
  const newlevel = program
    .command('newlevel')
    .description("make the next level's network, whose nodes are the modules")
    .option('--threshold <Y>', "leave out strengths under Y percent of a node's total", numberIn(0, 100), 0)
    .argument('<G.cxg>', 'the network')
    .argument('<L.cxl>', 'its landscape')
    .argument('<B.cxb>', 'its memberships')
    .argument('<NEXT.cxg>', 'the network to write');
  newlevel.action(() => {
    const inputs = newlevel.args.slice(0, 3);
    return produce(newlevel.args[3], inputs, () => newLevel(inputs, newlevel.opts().threshold));
  });

  program
    .command('projector')
    .description("project the last level's modules onto the original nodes")
    .usage('B0.cxb B1.cxb … OUT.cxp')
    .argument('<FILE...>', 'the memberships of each level from 0 upwards, then the projection to write')
    .action((paths: string[]) => {
      const [inputs, out] = [paths.slice(0, -1), paths[paths.length - 1]];
      // With the output forgotten, the top level's memberships would be overwritten.
      if (inputs.length === 0 || /\.cxb$/i.test(out)) {
        throw new Error('Name the cxb of each level and then the cxp to write, as in: B0.cxb B1.cxb OUT.cxp');
      }
      return produce(out, inputs, () => projection(inputs));
    });
}
