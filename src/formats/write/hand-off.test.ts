// Files as the programs that they are meant for read them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { hasTool } from '../../cli/testing/built.ts';
import { RELEASE } from '../../engine/release.ts';
import {
  coresGmt,
  gexf,
  graphml,
  linksCsv,
  linksTable,
  membersTable,
  nodesCsv,
  pajekProject,
  plainPajek,
} from './index.ts';
import { pajekColours } from './pajek-colours.ts';
import { hasPython, python, withFiles } from './testing/python.ts';
import { AWKWARD, named, small, text } from './testing/results.ts';
import { workbook } from './workbook.ts';

const FRAGILE = ['SEPT2', '007', 'Müller', '1E5', '@alice', '=1+1', '_x0041_', ' 3/4 ', 'TRUE', '北京'];

it.skipIf(!hasPython('igraph'))(
  'igraph gets names, positions and colours from GraphML and plain Pajek',
  () => {
    const [fromGraphml, fromPajek, awkward] = python(
      { 'a.graphml': graphml(small()), 'a.net': plainPajek(small()), 'b.net': plainPajek(named(AWKWARD)) },
      `import igraph
found = [{'nodes': [{k: v for k, v in n.attributes().items() if v == v} for n in g.vs], 'weights': g.es['weight']}
  for g in map(igraph.read, ['a.graphml', 'a.net', 'b.net'])]`,
    );
    expect(fromGraphml.nodes.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd', 'e']);
    expect(fromGraphml.nodes[2]).toMatchObject({ module: 1, x: 2, y: 1, color: '#0072b2' });
    expect(fromPajek.nodes[2]).toMatchObject({ id: 'c', x: 0.5, y: 0.275, color: 'RoyalBlue' });
    expect(fromPajek.nodes.map(({ color }) => color)).toEqual([
      'Red',
      'Red',
      'RoyalBlue',
      'RoyalBlue',
      'White',
    ]);
    expect([fromGraphml.weights, fromPajek.weights]).toEqual([
      [2, 2, 0.5],
      [2, 2, 0.5],
    ]);
    expect(new Set(awkward.nodes.map(({ id }) => id)).size).toBe(AWKWARD.length);
  },
);

it('leaves an attribute called name as it is in GraphML', () => {
  const results = small();
  results.dataset.attributes[1].name = 'name';
  const xml = text(graphml(results));
  expect(xml.match(/attr\.name="name[^"]*"/g)).toEqual(['attr.name="name"']);
  expect(xml).toContain('>=mine<');
});

it('gives close colours different Pajek names', () => {
  expect([...pajekColours(['#ff0000', '#fe0000', '#ff0000']).values()]).toEqual(['Red', 'OrangeRed']);
});

it.each([gexf, graphml, plainPajek, pajekProject])('names the release in %o', (write) => {
  expect(text(write(small()))).toContain(`ModuLand ${RELEASE}`);
  expect(text(write(small({ release: '0.1.0' })))).toContain('found by ModuLand 0.1.0');
});

it('lists cores of at most ten nodes under distinct names', () => {
  expect(text(coresGmt(small({ moduleNames: ['Mine', 'Mine', 'a\tb'] })))).toBe(
    'Mine\tlevel0_module0_core\tb\ta\tc\nMine (2)\tlevel0_module1_core\tc\td\na b\tlevel0_module2_core\tb\n',
  );
  expect(text(coresGmt(named(AWKWARD))).split('\t')).toHaveLength(12);
});

it.skipIf(!hasPython('pandas'))('pandas joins on exact names, but not on escaped ones', () => {
  const exact = { ...named(FRAGILE), exactNames: true };
  const [nodes, targets, escaped] = python(
    { 'a.csv': nodesCsv(exact), 'b.csv': linksCsv(exact), 'c.csv': nodesCsv(named(FRAGILE)) },
    `import pandas
found = [list(pandas.read_csv(file, dtype=str)[column]) for file, column in [('a.csv', 'node'), ('b.csv', 'target'), ('c.csv', 'node')]]`,
  );
  expect([nodes, targets]).toEqual([FRAGILE, FRAGILE.slice(1)]);
  expect(escaped.filter((name) => !FRAGILE.includes(name))).toEqual(["'@alice", "'=1+1"]);
});

describe('the workbook', () => {
  const members = (results) => ({ name: 'Members', ...membersTable(results) });

  it.skipIf(!hasPython('openpyxl'))('gives openpyxl text and numbers, and goes on in a second sheet', () => {
    const sheets = [{ name: 'Links', ...linksTable(small()) }, members(small())];
    const [split, awkward] = python(
      { 'a.xlsx': workbook(sheets, 3), 'b.xlsx': workbook([members(named(AWKWARD))]) },
      `import openpyxl
found = [{sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook('a.xlsx')},
  [[c.value, c.data_type, c.number_format] for c in openpyxl.load_workbook('b.xlsx').active['C'][1:]]]`,
    );
    expect(Object.keys(split)).toEqual(['Links', 'Members', 'Members 2']);
    expect(split.Links[3]).toEqual(['c', 'd', 0.5, 2]);
    expect(split['Members 2']).toEqual([
      ['module', 'module_name', 'node', 'strength', 'share'],
      [1, 'Second, "so"', 'c', 6, 0.75],
      [1, 'Second, "so"', 'd', 2, 1],
    ]);
    expect(awkward).toEqual(AWKWARD.map((name) => [name.replace(/[^\P{Cc}\t\r\n]/u, '\ufffd'), 's', '@']));
  });

  it.skipIf(!hasTool('soffice', '--version'))('keeps fragile names through LibreOffice', () => {
    const csv = withFiles({ 'a.xlsx': workbook([members(named(FRAGILE))]) }, (cwd) => {
      const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`;
      const filter = 'csv:Text - txt - csv (StarCalc):44,34,76';
      execFileSync('soffice', [profile, '--headless', '--convert-to', filter, 'a.xlsx'], {
        cwd,
        stdio: 'ignore',
      });
      return readFileSync(join(cwd, 'a.csv'), 'utf8');
    });
    expect(Papa.parse(csv, { header: true, skipEmptyLines: true }).data.map(({ node }) => node)).toEqual(
      FRAGILE,
    );
  });
});
