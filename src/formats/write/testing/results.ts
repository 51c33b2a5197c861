import { networkFromPairs } from '../../../engine/core/network.ts';
import { RowBuilder } from '../../../engine/core/sparse.ts';

export const bytes = (pieces) => Buffer.concat([...pieces].map((piece) => Buffer.from(piece)));
export const text = (pieces) => bytes(pieces).toString();

export const AWKWARD = [
  ...[
    '=1+1',
    "'=1+1",
    '@SUM(A1)',
    '-2+3',
    ' +cmd',
    '-5',
    '007',
    '7',
    '__proto__',
    'C#',
    '<img src=x onerror=alert(1)>',
  ],
  ...['a,b', 'a;=1+1;b', 'a"b', "a'b", 'a b', 'a\tb', 'a\nb', 'a\r\nb', 'a\\', 'a/', 'a b (2)', '&amp; ]]>'],
  ...['a\u0001', 'a\u0002', 'Kovács 🧬', '*Edges', '% note'],
];

function strengthsOf(columnCount, rows) {
  const builder = new RowBuilder(columnCount);
  for (const row of rows) {
    for (const [module, value] of row.entries()) builder.add(module, value);
    builder.endRow();
  }
  return builder.build();
}

/** A path a–b–c–d and a lone e. Both modules hold c, and nobody is a member of the third. */
export function small(changes = {}) {
  return {
    dataset: {
      network: networkFromPairs(5, [
        [0, 1, 2],
        [1, 2, 2],
        [2, 3, 0.5],
      ]),
      names: ['a', 'b', 'c', 'd', 'e'],
      positions: null,
      attributes: [
        { name: 'age', kind: 'number', values: Float64Array.of(30, Number.NaN, -1.5, 4, 5) },
        { name: 'Module', kind: 'text', values: ['=mine', null, 'x', 'x', 'y'] },
        { name: 'my clubs', kind: 'groups', labels: ['p', 'q'], members: [[0, 1], [1]] },
      ],
    },
    level: 0,
    heights: Float64Array.of(4, 6, 2),
    strengths: strengthsOf(3, [[4], [9, 0, 1], [2, 6], [0, 2], []]),
    moduleNames: ['First', 'Second, "so"', 'Third'],
    cutoff: 0.3,
    positions: Float32Array.of(0, 0, 1, 0, 2, 1, 3, -1, 4, 0.5),
    moduleColours: ['#ff0000', '#0072b2', '#000000'],
    ...changes,
  };
}

/** A path through nodes of these names, all in one module, with the names as an attribute too. */
export function named(names) {
  const network = networkFromPairs(
    names.length,
    names.slice(1).map((_, v) => [v, v + 1]),
  );
  return {
    dataset: {
      network,
      names,
      positions: null,
      attributes: [{ name: names[0], kind: 'text', values: names }],
    },
    level: 0,
    heights: network.weight,
    strengths: strengthsOf(
      1,
      names.map(() => [1]),
    ),
    moduleNames: [names[0]],
    cutoff: 0.3,
  };
}
