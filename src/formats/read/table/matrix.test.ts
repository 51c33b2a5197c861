import { describe, expect, it } from 'vitest';
import { links, read, refusal, valuesOf } from '../testing/read-text.ts';

const NAMED = 'a-b:2 b-c:3';
const NUMBERED = '1-2:2 2-3:3';

describe('a matrix', () => {
  it.each([
    ['an empty corner', ',a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0', NAMED],
    ['a word in the corner', 'name;a;b;c\na;0;2;0\nb;2;0;3\nc;0;3;0', NAMED],
    ['no corner, as from R', '"a" "b" "c"\n"a" 0 2 0\n"b" 2 0 3\n"c" 0 3 0', NAMED],
    ['names above only', 'a,b,c\n0,2,0\n2,0,3\n0,3,0', NAMED],
    ['names beside only', 'a,0,2,0\nb,2,0,3\nc,0,3,0', NAMED],
    ['names above and row numbers', ',a,b,c\n0,0,2,0\n1,2,0,3\n2,0,3,0', NAMED],
    ['no names', '0 2 0\n2 0 3\n0 3 0', NUMBERED],
    [
      "NumPy's numbers",
      '0.0e+00 2.0e+00 0.0e+00\n2.0e+00 0.0e+00 3.0e+00\n0.0e+00 3.0e+00 0.0e+00',
      NUMBERED,
    ],
    ['numbers for names', ',1,2,3\n1,0,2,0\n2,2,0,3\n3,0,3,0', NUMBERED],
    ['numbers for names and no corner', '1 2 3\n1 0 2 0\n2 2 0 3\n3 0 3 0', NUMBERED],
    ["R's made-up names", '"","V1","V2","V3"\n"1",0,2,0\n"2",2,0,3\n"3",0,3,0', NUMBERED],
    ['names changed by R', ',Mr.A,X2,c\nMr A,0,2,0\n2,2,0,3\nc,0,3,0', '2-Mr A:2 2-c:3'],
    ['columns in another order', ',c,a,b\na,0,0,2\nb,3,2,0\nc,0,0,3', NAMED],
    ['blanks for zeros', '\ta\tb\tc\na\t\t2\t\nb\t2\t\t3\nc\t\t3\t', NAMED],
    ['only its lower half', ',a,b,c\na\nb,2\nc,0,3', NAMED],
    ['a title', 'Who knows whom,,,\n,,,\n,a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0', NAMED],
    ['totals', ',a,b,c,Total\na,0,2,0,2\nb,2,0,3,5\nc,0,3,0,3\nTotal,2,5,3,10', NAMED],
    ['decimal commas', ';a;b\na;0;1,5\nb;1,5;0', 'a-b:1.5'],
    ['ones on the diagonal', '1 0.5 0\n0.5 1 0.2\n0 0.2 1', '1-2:0.5 2-3:0.2'],
    ['truth values', ',a,b\na,False,True\nb,True,False', 'a-b'],
    ['nodes named like a header', ',from,to,c\nfrom,0,2,0\nto,2,0,3\nc,0,3,0', 'c-to:3 from-to:2'],
    ['two kinds of node', ',x,y,z\na,1,0,1\nb,0,2,0', 'a-x a-z b-y:2'],
    [
      'two kinds of node and a corner',
      'person,x,y,z\na,1,0,1\nb,0,1,0\nc,0,0,1\nd,1,0,0',
      'a-x a-z b-y c-z d-x',
    ],
    ['two kinds of node in equal numbers', ',x,y,z\na,1,0,0\nb,0,1,0\nc,1,0,1', 'a-x b-y c-x c-z'],
    ['two kinds of node without names', '1 0 0 1\n0 1 0 0', 'Column 1-Row 1 Column 2-Row 2 Column 4-Row 1'],
  ])('is read with %s', async (_, text, expected) => {
    const { preview } = await read(text);
    expect(await links(text)).toBe(expected);
    expect(preview.settings.table).toBe('matrix');
    expect(await links(text, preview.settings)).toBe(expected);
  });

  it('is recognised when it has more rows than are sampled', async () => {
    const size = 400;
    const row = (i: number) =>
      Array.from({ length: size }, (_, j) => (j === (i + 1) % size ? 1 : 0)).join(' ');
    const { network } = (await read(Array.from({ length: size }, (_, i) => row(i)).join('\n'))).dataset;
    expect([network.nodeCount, network.linkCount]).toEqual([size, size]);
  });

  it('takes numbers that rise along a side for ids', async () => {
    const ids = [11, 12, 15, 20, 21, 30, 42];
    const rows = ids.map((_, i) => ids.map((_, j) => Number(i + j === 1)));
    const beside = rows.map((row, i) => [ids[i], ...row]);
    for (const form of [[ids, ...rows], beside, [[0, ...ids], ...beside]])
      expect(await links(form.join('\n'))).toBe('11-12');
  });

  it('keeps nodes with the same name apart, and marks two kinds of node', async () => {
    expect((await read(',a,a,b\na,0,1,0\na,1,0,1\nb,0,1,0')).dataset.names).toEqual(['a', 'a (2)', 'b']);
    expect(valuesOf((await read(',x,y,z\na,1,0,1')).dataset).mode).toEqual([
      'first',
      'second',
      'second',
      'second',
    ]);
  });

  it('is refused with a row too long or a word for a value', async () => {
    expect((await refusal(',a,b,c\na,0,1,0\nb,1,0,1,1,1\nc,0,1,0')).details.line).toBe(3);
    expect((await refusal(',a,b,c\na,0,1,0\nb,1,0,many\nc,0,1,0')).message).toMatch(/^Line 3: .*“many”/);
  });

  it('goes by the names when a row is missing, and says so', async () => {
    const text = ',a,b,c,d\na,0,1,0,0\nb,0,0,1,0\nc,0,0,0,1';
    expect(await links(text)).toBe('a-b b-c c-d');
    expect((await read(text)).notices[0]).toContain('3 rows and 4 columns');
  });

  it('is not assumed of a table of measurements', async () => {
    expect((await refusal('name,age,height,income\nAnn,30,170,5\nBob,40,180,6')).details.option).toBe(
      'table',
    );
  });
});
