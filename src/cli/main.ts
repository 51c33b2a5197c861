#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../../package.json' with { type: 'json' };
import { addCompare } from './commands/compare.ts';
import { addConverters } from './commands/convert.ts';
import { addHills } from './commands/hills.ts';
import { addInfo } from './commands/info.ts';
import { addLandscapes } from './commands/landscapes.ts';
import { addLevels } from './commands/levels.ts';
import { addMerging } from './commands/merging.ts';
import { addRun } from './commands/run.ts';
import { addServe } from './commands/serve.ts';
import { addTextFilters } from './commands/text.ts';
import { addUnion } from './commands/union.ts';
import { codeOf, messageOf } from './errors.ts';
import { note } from './output.ts';

function createProgram(): Command {
  const program = new Command('moduland')
    .usage('[--port N] | COMMAND …')
    .description(`${description}\nWithout a command, it serves the app. Each command has its own --help.`)
    .version(version)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .commandsGroup('Commands:')
    .helpCommand(true);
  for (const add of [addServe, addInfo, addRun, addCompare]) add(program);
  program.commandsGroup('The commands of ModuLand 1.3, with or without .sh or .py:');
  for (const add of [
    addConverters,
    addLandscapes,
    addUnion,
    addHills,
    addTextFilters,
    addMerging,
    addLevels,
  ]) {
    add(program);
  }
  for (const command of program.commands) {
    const bare = command.name().replace(/\.(sh|py)$/, '');
    if (bare !== command.name()) command.alias(bare);
    command.showHelpAfterError(`Usage: moduland ${command.name()} ${command.usage()} (--help says more)`);
  }
  return program;
}

function fail(error: unknown): void {
  note(messageOf(error), 'error');
  process.exitCode = 1;
}

// A reader that has seen enough, such as `head`, is no error. Files are written before anything is printed.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') fail(error);
  process.exit();
});
process.stderr.on('error', () => {});

const words = process.argv.slice(2);
if (words.length === 0 || words[0].startsWith('--port')) words.unshift('serve');
createProgram().parseAsync(words, { from: 'user' }).catch(fail);
