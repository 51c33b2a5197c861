import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../engine/core/random.ts';
import { ReadError } from '../../dataset.ts';
import { linksOf, read } from '../testing/read-text.ts';

const SYLLABLES = ['an', 'bo', 'ci', 'du', 'el', 'fa', 'gi', 'ho', 'ir', 'jo', 'ka', 'lu'];
const word = (i) =>
  SYLLABLES[i % 12] + SYLLABLES[Math.floor(i / 12) % 12] + SYLLABLES[Math.floor(i / 144) % 12];
const NAMINGS = [
  (v) => word(v),
  (v) => `G${v}X`,
  (v) => `${v}`,
  (v) => `${v + 1}`,
  (v) => `${3001 + ((v * 37) % 401)}`,
];

/** A known network, written with some other columns in any order, under telling, unknown or no headings. */
function writeTable(seed) {
  const random = seededRandom(seed);
  const below = (n) => Math.floor(random() * n);
  const pick = (list) => list[below(list.length)];
  const shuffled = (list) =>
    list
      .map((item) => [random(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  const size = 12 + below(seed % 10 === 0 ? 380 : 50);
  const pairs = new Map();
  for (let v = 0; v < size; v++) {
    for (let k = 0; k < 3; k++) {
      const other = (v + 1 + below(k === 0 ? size - 1 : 5)) % size;
      pairs.set(`${Math.min(v, other)} ${Math.max(v, other)}`, [v, other]);
    }
  }
  const links = random() < 0.5 ? [...pairs.values()] : shuffled([...pairs.values()]);
  const name = pick(NAMINGS);
  const strength = pick([
    null,
    () => (0.05 + random()).toFixed(3),
    () => `${1 + Math.floor(-3 * Math.log(1 - random()))}`,
  ]);
  const weights = links.map(() => strength?.() ?? '1');
  const extras = [
    [['row'], (_, i) => [i + 1]],
    [['date'], () => [`2021-0${1 + below(9)}-1${below(9)}`]],
    [['timestamp'], () => [1_600_000_000 + below(1e7)]],
    [['time'], (_, i) => [20 * i]],
    [['since'], () => [1990 + below(30)]],
    [['married'], () => [below(2)]],
    [['checked'], () => [pick(['yes', 'no'])]],
    [['padj'], () => [(10 ** (-1 - 9 * random())).toExponential(2)]],
    [['kind'], () => [pick(['work', 'family', 'club'])]],
    [['remark'], (_, i) => [`seen-${i}`]],
    [['study'], () => ['S1']],
    [['age'], ([u]) => [20 + ((u * 7) % 40)]],
    [['class_a', 'class_b'], (ends) => ends.map((v) => `C${Math.floor((4 * v) / size)}`)],
  ];
  const ends = pick([
    ['source', 'target'],
    ['gene1', 'gene2'],
    ['Home', 'Away'],
    ['caller', 'callee'],
  ]);
  const columns = shuffled(
    [
      [ends, (link) => link.map(name)],
      ...(strength ? [[[pick(['weight', 'score', 'count'])], (_, i) => [weights[i]]]] : []),
      ...shuffled(extras).slice(0, 1 + below(4)),
    ].flatMap(([headings, cells]) => {
      const rows = links.map(cells);
      return headings.map((heading, k) => ({ heading, cells: rows.map((row) => row[k]) }));
    }),
  );
  const style = pick(['telling', 'telling', 'unknown', 'none']);
  const header =
    style === 'none'
      ? []
      : [columns.map(({ heading }, i) => (style === 'telling' ? heading : `Qu${word(5 * i)}`))];
  const separator = pick([',', '\t', ';']);
  const text = [...header, ...links.map((_, i) => columns.map(({ cells }) => cells[i]))]
    .map((row) => row.join(separator))
    .join('\n');
  const written = (weighted) =>
    links
      .map(
        (link, i) =>
          link.map(name).sort().join('-') +
          (weighted && Number(weights[i]) !== 1 ? `:${Number(weights[i])}` : ''),
      )
      .sort()
      .join(' ');
  // Without a telling header, nothing says that numbers are weights, or that the only other column is none.
  const right = style === 'telling' ? [written(true)] : [written(true), written(false)];
  return { text, right, pairs: written(false), bare: style !== 'telling' && columns.length === 3 };
}

describe('a known network among other columns', () => {
  const RUNS = Number(process.env.MODULAND_TABLE_RUNS ?? 200);

  it('is read as it is or asked about, and never as another network', {
    timeout: 100 * RUNS + 60_000,
  }, async () => {
    const wrong = [];
    let asked = 0;
    for (let seed = 1; seed <= RUNS; seed++) {
      const { text, right, pairs, bare } = writeTable(seed);
      const outcome = await read(text).catch((error) => error);
      if (outcome instanceof ReadError && outcome.details.option) asked++;
      else if (outcome instanceof Error) wrong.push([seed, outcome.message, text.slice(0, 200)]);
      else {
        const found = linksOf(outcome.dataset);
        const same = bare
          ? found.replace(/:\S+/g, '').split(' ').sort().join(' ') === pairs
          : right.includes(found);
        if (!same) wrong.push([seed, outcome.description, text.slice(0, 200)]);
      }
    }
    expect(wrong).toEqual([]);
    expect(asked).toBeLessThan(RUNS / 10);
  });
});
