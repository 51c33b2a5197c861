// One network, written as each kind of table that holds more than its first three columns say.
import { describe, expect, it } from 'vitest';
import { links, read, refusal } from '../testing/read-text.ts';

const NAMES = 'Mo Ned Oda Pia Quin Ray Sol Tim Una Val Wes Zed'.split(' ');
const othersOf = (u) => [1, 2, 5].slice(0, u % 4 ? 3 : 2).map((step) => (u + step) % 12);
const PAIRS = NAMES.flatMap((_, u) => othersOf(u).map((v) => [u, v]));
const linked = (u, v) => othersOf(u).includes(v) || othersOf(v).includes(u);
const ALL = NAMES.flatMap((_, u) => NAMES.flatMap((_, v) => (u < v ? [[u, v]] : [])));
const csv = (header, rows) => [...(header ? [header] : []), ...rows].join('\n');
const perLink = (header, rest) =>
  csv(
    header,
    PAIRS.map(([u, v], i) => rest(NAMES[u], NAMES[v], i)),
  );
const perNode = (header, row) => csv(header, NAMES.map(row));
const namesOf = (u) => othersOf(u).map((v) => NAMES[v]);
const EXPECTED = PAIRS.map((pair) =>
  pair
    .map((v) => NAMES[v])
    .sort()
    .join('-'),
)
  .sort()
  .join(' ');

describe('the same network', () => {
  it.each([
    [
      'nominations',
      perNode('Pupil,Age,Friend 1,Friend 2,Friend 3', (name, u) => [name, 10 + (u % 3), ...namesOf(u)]),
    ],
    [
      'nominations under a title',
      perNode('Our class,,,\n\nNAME,PICK1,PICK2,PICK3', (name, u) => [name, ...namesOf(u)]),
    ],
    [
      'the respondent last',
      perNode('Pick 3,Pick 2,Pick 1,Name', (name, u) => [namesOf(u)[2], namesOf(u)[1], namesOf(u)[0], name]),
    ],
    ['answers to questions', perNode('Who,Best?,Next?,Then?', (name, u) => [name, ...namesOf(u)])],
    [
      'lists in cells',
      perNode('Name,Friends,Class', (name, u) => [name, namesOf(u).join('; '), `7${'ab'[u % 2]}`]),
    ],
    ['a flag', perLink('a,b,married', (a, b, i) => [a, b, Number(i % 3 === 0)])],
    ['a p value', perLink('gene1,gene2,p.adjust', (a, b, i) => [a, b, (i + 1) / 1000])],
    ['a period', perLink('Kuka,Kenen,From,To', (a, b, i) => [a, b, 1990 + (i % 7), 2000 + (i % 9)])],
    ['ends after times', perLink('start,end,caller,callee', (a, b, i) => [3 * i, 3 * i + 1 + (i % 4), a, b])],
    [
      'ids beside the names',
      perLink('a_id,a_name,other_id,other_name', (a, b) => [NAMES.indexOf(a), a, NAMES.indexOf(b), b]),
    ],
    ['blanks for repeats', perLink('from,to', (a, b, i) => [PAIRS[i][0] === PAIRS[i - 1]?.[0] ? '' : a, b])],
    ['a header in unknown words', perLink('Wer,Wen', (a, b) => [a, b])],
    [
      'all pairs with a mark',
      csv(
        'i,j,knows',
        ALL.map(([u, v]) => [NAMES[u], NAMES[v], linked(u, v) ? 'yes' : 'no']),
      ),
    ],
    ['a link in each column', [0, 1].map((end) => PAIRS.map((pair) => NAMES[pair[end]])).join('\n')],
    [
      'a matrix beside attributes',
      perNode(`No,Name,${NAMES},Sex`, (name, u) => [
        u,
        name,
        ...NAMES.map((_, v) => (linked(u, v) ? 'Y' : 'N')),
        'MF'[u % 2],
      ]),
    ],
    [
      'a matrix with short heads',
      perNode(`,${NAMES.map((name) => name[0])}`, (name, u) => [
        name,
        ...NAMES.map((_, v) => Number(linked(u, v))),
      ]),
    ],
    [
      'nodes above links',
      csv('_id,name,_start,_end', [
        ...NAMES.map((name, u) => [u, name, '', '']),
        ...PAIRS.map((pair) => ['', '', ...pair]),
      ]),
    ],
  ])('is found in a table with %s, and again by its settled options', async (_, text) => {
    expect(await links(text)).toBe(EXPECTED);
    expect(await links(text, (await read(text)).settled)).toBe(EXPECTED);
  });
});

it('keeps every column of a named matrix that has more rows than are sampled', async () => {
  const names = Array.from({ length: 400 }, (_, v) => `n${v}`);
  const rows = names.map((name, u) => [u, name, ...names.map((_, v) => Number(v === (u + 1) % 400))]);
  const { network } = (await read(csv(`,Name,${names}`, rows))).dataset;
  expect([network.nodeCount, network.linkCount]).toEqual([400, 400]);
});

it('offers the readings of a doubtful table with their counts, first links and options', async () => {
  const text = csv(
    'i,j,friend,foe',
    ALL.map(([u, v]) => [NAMES[u], NAMES[v], Number(linked(u, v)), Number(v === u + 6)]),
  );
  const { option, choices } = (await refusal(text)).details;
  expect([option, choices.map((choice) => choice.links)]).toEqual(['weight', [PAIRS.length, 6]]);
  expect(choices[0].first[0]).toEqual(['Mo', 'Ned', 1]);
  expect(await links(text, choices[0].options)).toBe(EXPECTED);
});

it.each([
  [
    'towns and ages',
    perNode('Name,Age,Town', (name, u) => [name, 20 + u, ['Oslo', 'Rome'][u % 2]]),
    /about nodes/,
  ],
  [
    'answers on a scale',
    perNode('id,Q1,Q2,Q3', (_, u) => [u + 1, 1 + (u % 3), 1 + (u % 2), 1 + (u % 5)]),
    /about nodes/,
  ],
  ['a letter', 'Dear Ann,\nthanks for the file.\nBest, Bob', /running text/],
])('finds no network in %s', async (_, text, message) => {
  expect((await refusal(text)).message).toMatch(message);
});
