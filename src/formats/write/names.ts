// What each family of formats cannot hold in a name, and what takes its place.
import { counted } from '../../engine/core/numbers.ts';

export interface NameRule {
  clean(text: string): string;
  change: string;
}

const BREAKS = /[\p{Cc}\u2028\u2029]/gu;
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
// Text that already starts with apostrophes gets one more, so that taking one off always undoes the change.
// Also after what a spreadsheet set to semicolons or tabs would take for the end of a cell.
const FORMULA = /^(?=['\s]*[=+\-@\t\r])|(?<=[;\t\r\n])(?=[' ]*[=+\-@])/g;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const LONGEST_CELL = 32_767;

export const NAME_RULES = {
  spreadsheet: {
    clean: (text) => (NUMBER.test(text) ? text : text.replace(FORMULA, "'")),
    change:
      'in CSV, an apostrophe goes before text that a spreadsheet would run as a formula. Ask for exact names to join on them in R or pandas',
  },
  tabbed: {
    clean: (text) => text.replace(BREAKS, ' '),
    change: 'in lists of members, tabs, line ends and other control characters become spaces',
  },
  xml: {
    clean: (text) => text.replace(NOT_XML, '\ufffd'),
    change: 'characters that XML forbids become \ufffd',
  },
  workbook: {
    clean: (text) => text.slice(0, LONGEST_CELL).replace(NOT_XML, '\ufffd'),
    change: 'in a workbook, characters that XML forbids become \ufffd and a cell ends at 32,767 characters',
  },
  pajek: {
    clean: (text) => text.replace(BREAKS, ' ').replaceAll('"', "'").replaceAll('\\', '/'),
    change:
      'in Pajek, double quotes become single, backslashes become slashes and control characters become spaces',
  },
} satisfies Record<string, NameRule>;

/** The first of `name`, `name (2)`, `name (3)`… that is not yet taken, which it then is. */
export function claim(name: string, taken: Set<string>, key = (text: string): string => text): string {
  let free = name;
  for (let copy = 2; taken.has(key(free)); copy++) free = `${name} (${copy})`;
  taken.add(key(free));
  return free;
}

/** Names that need no change keep their spelling, and the others stay distinct from them. */
export function cleanNames(names: readonly string[], rule: NameRule): string[] {
  const cleaned = names.map(rule.clean);
  if (cleaned.every((name, i) => name === names[i])) return cleaned;
  const taken = new Set(cleaned.filter((name, i) => name === names[i]));
  return cleaned.map((name, i) => (name === names[i] ? name : claim(name, taken)));
}

/** Says what a rule changes in these texts; empty when it changes nothing. */
export function changeNotices(texts: readonly string[], rule: NameRule): string[] {
  const changed = [...new Set(texts.filter((text) => rule.clean(text) !== text))];
  if (changed.length === 0) return [];
  const count = counted(changed.length, 'name is', 'names are');
  return [
    `${count} written differently, such as ${JSON.stringify(changed[0].slice(0, 60))}: ${rule.change}.`,
  ];
}
