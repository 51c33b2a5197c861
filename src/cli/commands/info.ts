import type { Command } from 'commander';
import { counted, sum } from '../../engine/core/numbers.ts';
import { presetOf } from '../../engine/recipe-check.ts';
import { print, printable } from '../output.ts';
import { type LoadedProject, loadInput } from '../project.ts';
import { addReadFlags, readOptionsOf } from '../read-flags.ts';

function aboutProject({ title, recipe, names, release }: LoadedProject): string {
  const preset = presetOf(recipe);
  return `${[
    `A project of ${title}`,
    preset ? `with the ${preset} preset` : 'with a recipe of its own',
    counted(Object.keys(names).length, 'named module'),
    ...(release ? [`made by ModuLand ${release}`] : []),
  ].join(', ')}.`;
}

async function info(paths: string[], { json }: { json?: boolean }, command: Command): Promise<void> {
  const { reading, project } = await loadInput(paths, readOptionsOf(command));
  const { dataset, format, description, columns, treatment, settled, files } = reading;
  const { nodeCount: nodes, linkCount: links, weight } = dataset.network;
  const totalWeight = sum(weight);
  const notices = [...reading.notices, ...files.map(({ message }) => message).filter(Boolean)];
  const attributes = dataset.attributes.map(({ name }) => name);
  if (json) {
    const facts = {
      format,
      nodes,
      links,
      totalWeight,
      notices,
      description,
      columns,
      attributes,
      kinds: treatment.kinds,
      options: settled,
    };
    const saved = project && {
      project: {
        title: project.title,
        recipe: project.recipe,
        names: project.names,
        release: project.release,
      },
    };
    return print([`${JSON.stringify({ ...facts, ...saved }, null, 2)}\n`]);
  }
  const kinds = dataset.kinds ? treatment.kinds.map(({ name, nodes: count }) => `${name} (${count})`) : [];
  const lines = [
    ...(project ? [aboutProject(project)] : []),
    description,
    `${counted(nodes, 'node')}, ${counted(links, 'link')}, total weight ${Number(totalWeight.toPrecision(12))}`,
    ...(kinds.length > 0 ? [`Two kinds of node: ${kinds.join(' and ')}`] : []),
    ...(attributes.length > 0 ? [`Attributes: ${attributes.join(', ')}`] : []),
    ...notices,
  ];
  return print([`${printable(lines.join('\n'))}\n`]);
}

export function addInfo(program: Command): void {
  const command = program
    .command('info')
    .description('say how a network file is read, and count its nodes and links')
    .argument(
      '<FILE...>',
      'a network in any format that the app opens, with any tables of its nodes; or a project',
    )
    .option('--json', 'print format, nodes, links, totalWeight, notices and the columns used as JSON');
  addReadFlags(command).action(info);
}
