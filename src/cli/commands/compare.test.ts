import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, it, vi } from 'vitest';
import { changedLinks, groupedLinks, nodeName } from '../../session/networks/testing/planted-change.ts';
import { addCompare } from './compare.ts';

vi.mock('../output.ts', async (original) => ({ ...(await original()), note() {}, async print() {} }));

const folder = mkdtempSync(join(tmpdir(), 'moduland-'));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name: string) => join(folder, name);
const table = (name: string) => {
  const [head, ...rows] = readFileSync(at(name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(head.map((column, i) => [column, cells[i]])));
};
async function compare(...words: string[]) {
  const program = new Command().exitOverride();
  addCompare(program);
  await program.parseAsync(['compare', ...words, '--no-chance'], { from: 'user' });
}
writeFileSync(at('a.tsv'), groupedLinks());
writeFileSync(at('b.tsv'), changedLinks());

it('writes the matches, the changes, and each network’s own results under one recipe', async () => {
  await compare(at('a.tsv'), at('b.tsv'), '--out', at('two'), '--levels', '1');
  expect(readFileSync(at('two/changes.csv'), 'utf8')).toMatch(/^node,.*\ng0n3,/);
  for (const side of 'ab') {
    expect(JSON.parse(readFileSync(at(`two/${side}/recipe.json`), 'utf8')).levels).toBe(1);
    const matched = table('two/matches.csv').filter((row) => row[`module_${side}`]);
    expect(new Set(matched.map((row) => `${row[`module_${side}`]} ${row[`members_${side}`]}`))).toEqual(
      new Set(table(`two/${side}/modules.csv`).map(({ module, members }) => `${module} ${members}`)),
    );
  }
});

it('weights one network by two columns of a node table', async () => {
  const rows = Array.from({ length: 160 }, (_, node) => `${nodeName(node)},1,${node === 0 ? 3 : 1}`);
  writeFileSync(at('nodes.csv'), `id,cold,hot\n${rows.join('\n')}\n`);
  await compare(at('a.tsv'), at('nodes.csv'), '--conditions', 'cold,hot', '--out', at('hot'));
  const weights = (side) =>
    new Set(table(`hot/${side}/links.csv`).map(({ source, weight }) => `${source === 'g0n0'} ${weight}`));
  expect(weights('a')).toEqual(new Set(['true 1', 'false 1']));
  expect(weights('b')).toEqual(new Set(['true 2', 'false 1']));
  await expect(
    compare(at('a.tsv'), at('nodes.csv'), '--conditions', 'cold,warm', '--out', at('no')),
  ).rejects.toThrow(/no numeric attribute “warm”. They have “cold”, “hot”/);
});

it('leaves nothing behind when the networks share no name', async () => {
  writeFileSync(at('other.tsv'), 'x\ty\ny\tz\n');
  await expect(compare(at('a.tsv'), at('other.tsv'), '--out', at('none'))).rejects.toThrow(
    /no node name in common/,
  );
  expect(existsSync(at('none'))).toBe(false);
});
