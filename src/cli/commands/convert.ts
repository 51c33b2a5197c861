import type { Command } from 'commander';
import { writeCxg } from '../../formats/cx/index.ts';
import { ReadError } from '../../formats/dataset.ts';
import { LIMITS } from '../../formats/read.ts';
import { chunked } from '../../formats/write/chunks.ts';
import { inFile } from '../errors.ts';
import { eachLine, excerpt, loadNetwork } from '../input.ts';
import { note, produce } from '../output.ts';
import { addReadFlags, readOptionsOf } from '../read-flags.ts';
import { decimal } from '../values.ts';

type EdgeRecord = [u: number, v: number, weight: number];

function parseRecord(text: string, line: number): EdgeRecord {
  const words = text.split(/[\s,;]+/);
  const [u, v, weight = 1] = words.map(decimal);
  if (
    words.length > 3 ||
    ![u, v].every((end) => Number.isInteger(end) && end >= 0) ||
    !Number.isFinite(weight)
  ) {
    const advice = 'For other tables, such as those with names or a header, use pajek_conv directly.';
    throw new ReadError(`${excerpt(text)} is not two node numbers and an optional weight. ${advice}`, {
      line,
    });
  }
  if (Math.max(u, v) >= LIMITS.nodes) {
    const advice = 'pajek_conv reads such a list directly, as it takes the numbers for names.';
    throw new ReadError(`Node ${Math.max(u, v)} is past the limit of ${LIMITS.nodes} nodes. ${advice}`, {
      line,
    });
  }
  return [u, v, weight];
}

/** Records stay as they are, repeats and loops too: `pajek_conv` applies the network's rules, and reports. */
async function edgesToPajek(path: string): Promise<Iterable<string>> {
  const records: EdgeRecord[] = [];
  const seen = new Set<number>();
  let highest = 0;
  await eachLine(path, ({ text, line }) => {
    if (/^[#%]/.test(text)) return;
    const record = parseRecord(text, line);
    records.push(record);
    seen.add(record[0]).add(record[1]);
    highest = Math.max(highest, record[0], record[1]);
  });
  if (records.length === 0) throw new ReadError('The file lists no links.');
  const shift = seen.has(0) ? 1 : 0;
  const count = highest + shift;
  if (seen.size < count) {
    note(
      `The list skips ${count - seen.size} of the numbers up to ${highest}. They become nodes without links.`,
    );
  }
  return [
    `*Vertices ${count}\n`,
    ...chunked(count, (v) => `${v + 1} "${v + 1 - shift}"\n`),
    '*Edges\n',
    ...chunked(records.length, (i) => `${records[i][0] + shift} ${records[i][1] + shift} ${records[i][2]}\n`),
  ];
}

export function addConverters(program: Command): void {
  program
    .command('edge2net.sh')
    .description('turn an edge list of integers into a Pajek file')
    .argument('<IN.edgelist>', 'two node numbers, counted from 0 or 1, and an optional weight on each line')
    .argument('<OUT.net>', 'the Pajek file to write; the numbers become its labels')
    .action((input: string, out: string) =>
      produce(out, [input], () => inFile(input, () => edgesToPajek(input))),
    );

  const convert = program
    .command('pajek_conv')
    .description('turn a Pajek file into a cxg')
    .argument('<IN.net>', 'a Pajek file, or any other network that the app opens')
    .argument('<OUT.cxg>', 'the network to write');
  addReadFlags(convert).action((input: string, out: string) =>
    produce(out, [input], async () => {
      const { dataset, notices } = await loadNetwork(input, readOptionsOf(convert));
      for (const notice of notices) note(notice);
      return writeCxg(dataset);
    }),
  );
}
