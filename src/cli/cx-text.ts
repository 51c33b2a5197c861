// The text that `cpxext_cat` prints, and that `mm.sh` reads back. docs/formats.md describes it.
import { RowBuilder, type SparseRows } from '../engine/core/sparse.ts';
import { rangeOf, readCxlPart } from '../formats/cx/cxl.ts';
import { type CxKind, readCxb, readCxg, readCxHeader, readCxp } from '../formats/cx/index.ts';
import { zoneAt } from '../formats/cx/zones.ts';
import { ReadError } from '../formats/dataset.ts';
import { type Chunks, chunked } from '../formats/write/chunks.ts';
import { eachLine, excerpt, type Line } from './input.ts';
import { decimal } from './values.ts';

interface Text {
  facts: Record<string, string | number | boolean>;
  sections: Record<string, Chunks | undefined>;
}

const END = '[end]';
const STRENGTHS = '[strengths]';

function rows(count: number, cells: (row: number) => (string | number)[], first = 0): Chunks {
  return chunked(count, (row) => `${[first + row, ...cells(row)].join('\t')}\n`);
}

function matrixRows({ rowCount, offset, column, value }: SparseRows): Chunks {
  return rows(rowCount, (row) =>
    Array.from(
      column.subarray(offset[row], offset[row + 1]),
      (module, i) => `${module}:${value[offset[row] + i]}`,
    ),
  );
}

const READERS: Record<CxKind, (bytes: Uint8Array) => Text> = {
  cxg(bytes) {
    const { network, names } = readCxg(bytes);
    const { linkCount, source, target, weight, arcs } = network;
    const both = (e: number): number[] => (arcs ? [arcs.forward[e], arcs.backward[e]] : []);
    return {
      facts: { directed: arcs !== null },
      sections: {
        '[nodes]': rows(names.length, (v) => [JSON.stringify(names[v])]),
        '[links]': rows(linkCount, (e) => [source[e], target[e], weight[e], ...both(e)]),
      },
    };
  },
  cxl(bytes) {
    const landscape = readCxlPart(bytes);
    const { method, x, higher, emphasis, heights, zones } = landscape;
    const { first, end } = rangeOf(landscape);
    return {
      facts: { method, ...(method === 'perturland' && { x, higher }), emphasis, first, last: end - 1 },
      sections: {
        '[heights]': rows(heights.length, (e) => [heights[e]]),
        '[zones]': zones && rows(end - first, (i) => [...zoneAt(zones, i)], first),
      },
    };
  },
  cxb(bytes) {
    const { method, norm, strengths, links } = readCxb(bytes);
    return {
      facts: { modules: strengths.columnCount, method, norm },
      sections: { [STRENGTHS]: matrixRows(strengths), '[link memberships]': links && matrixRows(links) },
    };
  },
  cxp(bytes) {
    const { level, strengths } = readCxp(bytes);
    return {
      facts: { modules: strengths.columnCount, level },
      sections: { [STRENGTHS]: matrixRows(strengths) },
    };
  },
};

function* spell({ facts, sections }: Text): Chunks {
  yield Object.entries(facts)
    .map(([name, value]) => `${name}: ${value}\n`)
    .join('');
  for (const [heading, chunks] of Object.entries(sections)) {
    if (!chunks) continue;
    yield `${heading}\n`;
    yield* chunks;
  }
  yield `${END}\n`;
}

/** The whole file is checked before the first piece is given. */
export function cxText(bytes: Uint8Array): Chunks {
  const { kind, identity } = readCxHeader(bytes);
  const { facts, sections } = READERS[kind](bytes);
  const network = identity.fingerprint.map((word) => word.toString(16).padStart(8, '0')).join('');
  return spell({
    facts: { kind, nodes: identity.nodeCount, links: identity.linkCount, ...facts, network },
    sections,
  });
}

function addRow(builder: RowBuilder, node: number, modules: number, { text, line }: Line): void {
  const [first, ...entries] = text.split('\t');
  if (first !== String(node)) throw new ReadError(`Expected node ${node}, not ${excerpt(first)}.`, { line });
  let before = -1;
  for (const entry of entries) {
    const [module, strength] = entry.split(':').map(decimal);
    if (!(Number.isInteger(module) && module > before && module < modules && strength >= 0)) {
      throw new ReadError(`${excerpt(entry)} is not the next module:strength of node ${node}.`, { line });
    }
    builder.add(module, strength);
    before = module;
  }
  builder.endRow();
}

export async function strengthsFromText(path?: string): Promise<SparseRows> {
  const facts = new Map<string, number>();
  let builder: RowBuilder | undefined;
  let section = '';
  let nodes = 0;
  await eachLine(path, (line) => {
    if (line.text.startsWith('[')) {
      section = line.text;
      if (section === STRENGTHS && facts.has('modules')) builder = new RowBuilder(facts.get('modules') ?? 0);
    } else if (section === '') {
      const [, name, count] = /^(nodes|modules): (\d+)$/.exec(line.text) ?? [];
      if (name) facts.set(name, Number(count));
    } else if (section === STRENGTHS && builder) addRow(builder, nodes++, facts.get('modules') ?? 0, line);
  });
  if (!builder) throw new ReadError('This is not the text that cpxext_cat prints for a cxb or cxp.');
  if (section !== END || nodes !== facts.get('nodes')) throw new ReadError('The text is cut short.');
  return builder.build();
}
