import type { Command } from 'commander';
import { counted, sum } from '../../engine/core/numbers.ts';
import { loadNetwork } from '../input.ts';
import { print, printable } from '../output.ts';
import { addReadFlags, readOptionsOf } from '../read-flags.ts';

async function info(file: string, { json }: { json?: boolean }, command: Command): Promise<void> {
  const { dataset, format, description, notices } = await loadNetwork(file, readOptionsOf(command));
  const { nodeCount: nodes, linkCount: links, weight } = dataset.network;
  const totalWeight = sum(weight);
  if (json) return print([`${JSON.stringify({ format, nodes, links, totalWeight, notices }, null, 2)}\n`]);
  const attributes = dataset.attributes.map(({ name }) => name);
  const lines = [
    description,
    `${counted(nodes, 'node')}, ${counted(links, 'link')}, total weight ${Number(totalWeight.toPrecision(12))}`,
    ...(attributes.length > 0 ? [`Attributes: ${attributes.join(', ')}`] : []),
    ...notices,
  ];
  return print([`${printable(lines.join('\n'))}\n`]);
}

export function addInfo(program: Command): void {
  const command = program
    .command('info')
    .description('say how a network file is read, and count its nodes and links')
    .argument('<FILE>', 'a network, in any format that the app opens')
    .option('--json', 'print format, nodes, links, totalWeight and notices as JSON');
  addReadFlags(command).action(info);
}
