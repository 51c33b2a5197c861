import type { Command } from 'commander';
import { note, print } from '../output.ts';
import {
  addRunFlags,
  checkRunOutputs,
  inFolder,
  loadRun,
  type RunFlags,
  runOutputs,
  writeInto,
} from '../running.ts';
import { withSession } from '../session.ts';

async function run(files: string[], flags: RunFlags, command: Command): Promise<void> {
  const input = await loadRun(files, command);
  await inFolder(flags.out, async () => {
    await checkRunOutputs(flags.out, flags, files);
    const { notices, warnings, lines } = await withSession(input.reading, flags.workers, async (session) => {
      const result = await runOutputs(input, session, command);
      await writeInto(flags.out, result.outputs);
      return result;
    });
    for (const notice of notices) note(notice);
    for (const warning of warnings) note(warning, 'warning');
    await print([`${lines.join('')}Results are in ${flags.out}\n`]);
  });
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('find the modules of a network and write the results to a folder')
    .argument('<FILE...>', 'a network in any format that the app opens, and tables about its nodes');
  addRunFlags(command).action(run);
}
