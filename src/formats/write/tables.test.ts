import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import {
  gmt,
  linksCsv,
  matrixCsv,
  membershipCsv,
  mergeList,
  modulesCsv,
  modulesTxt,
  nodesCsv,
} from './index.ts';
import { AWKWARD, named, small, text } from './testing/results.ts';

const cells = (chunks) =>
  Papa.parse(text(chunks), { delimiter: ',', newline: '\n', skipEmptyLines: true }).data;
const records = (chunks) => {
  const [header, ...rows] = cells(chunks);
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i], cell])));
};
/** As docs/formats.md tells users to undo the escaping. */
const restored = (cell) => cell.replace(/^'(?=['\s]*[=+\-@\t\r])|(?<=[;\t\r\n])'(?=[' ]*[=+\-@])/g, '');

describe('a case worked by hand', () => {
  it('lists links, memberships and the matrix', () => {
    expect(text(linksCsv(small()))).toBe('source,target,weight,height\na,b,2,4\nb,c,2,6\nc,d,0.5,2\n');
    const rows = ['a,0,4', 'b,0,9', 'b,2,1', 'c,0,2', 'c,1,6', 'd,1,2'];
    expect(text(membershipCsv([small(), small({ level: 1 })])).split('\n')).toEqual([
      'level,node,module,strength',
      ...[0, 1].flatMap((level) => rows.map((row) => `${level},${row}`)),
      '',
    ]);
    expect(text(matrixCsv(small()))).toBe('module,a,b,c,d,e\n0,4,9,2,0,0\n1,0,0,6,2,0\n2,0,1,0,0,0\n');
  });

  it('describes nodes, and keeps an attribute whose name is taken', () => {
    const [a, b, c, , e] = records(nodesCsv(small()));
    expect(c).toMatchObject({ node: 'c', module: '1', module_name: 'Second, "so"', share: '0.75' });
    expect(c).toMatchObject({ modules: '1 0', shares: '0.75 0.25', degree: '2', centrality: '8' });
    expect(c).toMatchObject({ age: '-1.5', x: '2', y: '1' });
    expect(Number(c.overlap)).toBeCloseTo(0.75 ** -0.75 * 0.25 ** -0.25, 12);
    expect(Number(c.bridgeness)).toBeCloseTo(2, 12);
    expect(Number(b.effective_degree)).toBeCloseTo(2, 12);
    expect(b).toMatchObject({ modules: '0', shares: '0.9', age: '', 'my clubs': 'p|q' });
    expect(a).toMatchObject({ module: '0', 'Module (2)': "'=mine" });
    expect(e).toMatchObject({ module: '', module_name: '', share: '', modules: '', degree: '0' });
  });

  it('describes modules', () => {
    const [first, , third] = records(modulesCsv(small({ level: 2 })));
    expect(first).toMatchObject({
      level: '2',
      module: '0',
      name: 'First',
      centre: 'b',
      members: '3',
      size: '15',
    });
    expect(third).toMatchObject({ members: '0', size: '1', effective_size: '1', colour: '#000000' });
  });

  it('lists members, strongest first', () => {
    expect(text(modulesTxt(small()))).toBe('b\ta\tc\nc\td\n\n');
    expect(text(modulesTxt(small({ cutoff: 1 })))).toBe('b\ta\nc\td\n\n');
    expect(text(gmt(small()))).toBe('level0_module0\tFirst\tb\ta\tc\nlevel0_module1\tSecond, "so"\tc\td\n');
  });

  it('lists merged groups', () => {
    const grouping = { groupCount: 3, groupOf: Int32Array.of(0, 1, 0, 2, 2) };
    expect(text(mergeList(grouping))).toBe('0 2\n3 4\n');
    expect(text(mergeList(grouping, true))).toBe('0 2\n1\n3 4\n');
  });
});

describe('names', () => {
  const unit = fc.constantFrom(...'=+-@\'", ;\t\r\n\\a07.e(2)');
  const lists = fc.uniqueArray(fc.string({ unit, minLength: 1, maxLength: 4 }), { minLength: 2 });
  const forAll = (check) =>
    fc.assert(fc.property(lists, check), { seed: 1, numRuns: 200, examples: [[AWKWARD]] });

  it('can be restored from every CSV, in which no cell is a formula', () => {
    forAll((names) => {
      const results = named(names);
      const tables = [
        nodesCsv(results),
        membershipCsv([results]),
        linksCsv(results),
        matrixCsv(results),
        modulesCsv(results),
      ];
      const [nodes, memberships, links, matrix, modules] = tables.map(cells);
      const column = (rows, at) => rows.slice(1).map((row) => restored(row.at(at)));
      expect(column(nodes, 0)).toEqual(names);
      expect(column(nodes, -2)).toEqual(names);
      expect(column(memberships, 1)).toEqual(names);
      expect(column(links, 1)).toEqual(names.slice(1));
      expect(matrix[0].slice(1).map(restored)).toEqual(names);
      const all = [nodes, memberships, links, matrix, modules].flat(2);
      expect(
        all.filter((cell) => /(^|[;\t\r\n]) *[=+\-@]|^[\t\r]/.test(cell) && Number.isNaN(Number(cell))),
      ).toEqual([]);
    });
  });

  it('stay distinct, and unchanged where possible, in lists of members', () => {
    forAll((names) => {
      for (const [write, skipped] of [
        [modulesTxt, 0],
        [gmt, 2],
      ]) {
        const [line, ...rest] = text(write(named(names))).split(/[\r\n]/);
        const found = line.split('\t').slice(skipped);
        expect(rest).toEqual(['']);
        expect(new Set(found).size).toBe(names.length);
        for (const [i, name] of names.entries()) if (!/\p{Cc}/u.test(name)) expect(found[i]).toBe(name);
      }
    });
  });

  it('are quoted where a leading zero could be lost', () => {
    expect(text(linksCsv(named(['007', '7'])))).toContain('\n"007",7,');
  });
});

it('gives a large table in pieces', () => {
  const pieces = [...linksCsv(named(Array.from({ length: 30_000 }, (_, v) => `node ${v}`)))];
  expect(text(pieces).split('\n')).toHaveLength(30_001);
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(100_000);
});
