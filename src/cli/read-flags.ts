import type { Command } from 'commander';
import { counted } from '../engine/core/numbers.ts';
import type { ReadErrorDetails, ReadOptions } from '../formats/dataset.ts';
import { flagOf } from '../formats/write/command.ts';
import { addFlags, type Flags, givenFlags, usageOf } from './flags.ts';
import { numberIn, wholeIn } from './values.ts';

function wholeNumbers(text: string): number[] {
  return text === '' ? [] : text.split(',').map((id) => wholeIn(0)(id.trim()));
}

const FLAGS: Flags<ReadOptions> = {
  encoding: { value: 'LABEL', help: 'the text encoding, such as utf-8 or windows-1250' },
  separator: {
    value: ['whitespace', 'tab', 'comma', 'semicolon'],
    help: 'what divides the cells of a table',
  },
  decimal: { value: ['point', 'comma'], help: 'the decimal mark' },
  header: { help: 'the first row names the columns', not: 'the first row is data' },
  skip: { value: 'N', parse: wholeIn(0), help: 'rows to pass over before the table starts' },
  table: {
    value: ['links', 'matrix', 'list', 'nominations', 'transposed'],
    help: 'what the rows of a table are',
  },
  sourceColumn: { value: 'N', parse: wholeIn(1), help: 'the column of the first node, from 1' },
  targetColumn: { value: 'N', parse: wholeIn(1), help: 'the column of the second node' },
  weightColumn: { value: 'N', parse: wholeIn(0), help: 'the column of the weight; 0 for no weights' },
  targetColumns: { value: 'N,N…', parse: wholeNumbers, help: 'the columns of nominations' },
  weight: { value: 'NAME', help: 'the column or link attribute of the weight, or none' },
  split: {
    value: ['none', 'semicolon', 'bar', 'comma', 'slash', 'space'],
    help: 'what divides several names in a cell',
  },
  fillDown: { help: 'a blank source repeats the one above', not: 'a row with a blank source is no link' },
  twoMode: { help: 'sources and targets are two kinds of node', not: 'all nodes are of one kind' },
  project: { value: ['first', 'second'], help: 'keep one kind of a two-mode network' },
  label: { value: 'NAME', help: 'the attribute that names the nodes' },
  file: { value: 'NAME', help: 'which of several files holds the links' },
  directed: { help: 'records have a direction', not: 'records have no direction' },
  part: { value: 'N', parse: wholeIn(1), help: 'which network of a project, sheet or archived file, from 1' },
  nodePart: {
    value: 'N',
    parse: wholeIn(0),
    help: 'which sheet or archived file lists the nodes; 0 for none',
  },
  relations: { value: 'N,N…', parse: wholeNumbers, help: 'the relations or layers to keep' },
  absolute: { help: 'use the size of negative weights', not: 'leave negative weights out' },
  largestComponent: { help: 'keep only the largest component', not: 'keep every component' },
  minWeight: { value: 'W', parse: numberIn(), help: 'leave out links that weigh less' },
};

export function addReadFlags(command: Command): Command {
  return addFlags(command, FLAGS, 'Reading the file (worked out from it unless given):');
}

export function readOptionsOf(command: Command): ReadOptions {
  return givenFlags(command, FLAGS) as ReadOptions;
}

function flagsOf(options: ReadOptions): string {
  const words = Object.entries(options).map(([key, value]) => {
    if (typeof value === 'boolean') return flagOf(value ? key : `no-${key}`);
    return `${flagOf(key)} ${/^[\w,.-]+$/.test(String(value)) ? value : `'${String(value).replaceAll("'", "'\\''")}'`}`;
  });
  return words.join(' ');
}

/** What follows the message of a fault: the option that settles it, and the flags of each possible reading. */
export function settlingAdvice({ option, choices = [], aboutNodes }: ReadErrorDetails): string {
  if (!option) return '';
  const keys = option === 'sourceColumn' ? ([option, 'targetColumn'] as const) : [option];
  const readings = choices.map(
    ({ title, nodes, links, options }) =>
      `\n  ${title} (${counted(nodes, 'node')}, ${counted(links, 'link')}): ${flagsOf(options)}`,
  );
  return ` ${aboutNodes ? 'If it does hold links, settle' : 'Settle'} it with ${keys.map((key) => usageOf(key, FLAGS[key]).join(' or ')).join(' and ')}.${readings.join('')}`;
}
