// Flags made from a table with a row for each field of a type, so that the compiler finds a missing one.
import { type Command, Option } from 'commander';
import { flagOf } from '../formats/write/command.ts';
import { oneOf, wholeIn } from './values.ts';

interface Flag {
  help: string;
  /** A name for the value, or the words it may be. A switch has none. */
  value?: string | readonly string[];
  parse?(text: string): unknown;
  /** For a switch, what its `--no-` form does. */
  not?: string;
}

export type Flags<T> = Record<keyof T, Flag>;

export function usageOf(key: string, { value }: Flag): string[] {
  if (value === undefined) return [flagOf(key), flagOf(`no-${key}`)];
  return [`${flagOf(key)} <${typeof value === 'string' ? value : value.join('|')}>`];
}

export function addFlags(command: Command, flags: Record<string, Flag>, heading = 'Options:'): Command {
  for (const [key, flag] of Object.entries(flags)) {
    const [usage, opposite] = usageOf(key, flag);
    const { value, help, parse } = flag;
    // Beside the flag, a long choice of words would push all help off a narrow terminal.
    const option =
      typeof value === 'object'
        ? new Option(`${flagOf(key)} <WORD>`, `${value.join(', ')}: ${help}`).argParser(oneOf(value))
        : new Option(usage, help);
    command.addOption((parse ? option.argParser(parse) : option).helpGroup(heading));
    if (opposite) command.addOption(new Option(opposite, flag.not).helpGroup(heading));
  }
  return command;
}

export function givenFlags(command: Command, flags: Record<string, Flag>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(command.opts()).filter(([key]) => Object.hasOwn(flags, key)));
}

export function workersOption(): Option {
  return new Option(
    '--workers <N>',
    'threads for the landscape (default: as many as are worth their memory)',
  ).argParser(wholeIn(1, 256));
}
