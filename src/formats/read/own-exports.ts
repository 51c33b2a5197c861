// The results that we write, which describe a network and must not be taken for one.
import { AboutNodes } from './doubt.ts';

interface OwnExport {
  what: string;
  /** Matched against the start of the text, with commas for tabs. */
  head?: RegExp;
  /** For lists that have no header. */
  name?: RegExp;
  /** Whether it adds attributes to the nodes of an open network. */
  ofNodes?: boolean;
}

const OWN: OwnExport[] = [
  { what: 'the table of nodes', head: /^node,module,module_name,/, ofNodes: true },
  {
    what: 'the table of memberships',
    head: /^(?:level,node,module|module,module_name,node),strength\b/,
    ofNodes: true,
  },
  { what: 'a ranking of nodes', head: /^node,(?:score|change),/, ofNodes: true },
  { what: 'a list of modules', name: /(?:^|[-/])modules(?: \(\d+\))?\.txt$/, ofNodes: true },
  { what: 'a table about modules', head: /^level,module,/ },
  { what: 'the comparison of two networks', head: /^event,module_a,module_b,/ },
  { what: 'the matrix of memberships', head: /^module,.*\n0,[\d.].*(?:\n1,[\d.]|\n?$)/ },
  { what: 'a list of merges', name: /(?:^|[-/])(?:merge-list|merges)(?: \(\d+\))?\.txt$/ },
  { what: 'the text on methods', head: /^Overlapping modules were found by the ModuLand method/ },
  { what: 'the notes on a workbook', head: /^about,value\nMade by,ModuLand/ },
];

/** A list of links may have the same name as ours of modules, but has short rows of one length. */
function listsPairs(text: string): boolean {
  const rows = text.slice(0, 4000).split('\n').slice(0, -1);
  const widths = new Set(rows.map((row) => row.split(/[\t ,;]+/).length));
  const names = rows.flatMap((row) => row.split(/[\t ,;]+/, 2));
  return widths.size === 1 && Math.max(...widths) <= 3 && new Set(names).size < 0.8 * names.length;
}

export function ownExport(text: string, fileName: string): OwnExport | undefined {
  // A row of the matrix has a value for each node.
  const start = text.slice(0, /^module[,\t]/.test(text) ? undefined : 200).replaceAll('\t', ',');
  return OWN.find(({ head, name }) => head?.test(start) || (name?.test(fileName) && !listsPairs(text)));
}

export function refuseOwnExport(text: string, fileName: string): void {
  const own = ownExport(text, fileName);
  if (!own) return;
  const advice = own.ofNodes
    ? 'Open its network first, and then drop this file on it.'
    : 'To go on with an analysis, open its project file.';
  throw new AboutNodes(`This is ${own.what} that ModuLand exports, not a network. ${advice}`);
}
