import { describe, expect, it } from 'vitest';
import { FORMS } from '../testing/forms.ts';
import { links, read, refusal, valuesOf } from '../testing/read-text.ts';

describe('Pajek', () => {
  it.each([
    ['any letter case and spacing', '* VERTICES\t3\n *edges\n1\t2\n02 3.0', '1-2 2-3'],
    ['both kinds of list', '*Vertices 4\n*Arcslist\n1 2 -3\n4\n*Edgeslist\n2 3 4', '1-2 1-3 2-3 2-4'],
    ['a matrix wrapped over lines', '*Vertices 2\n*Matrix\n0\n3 3\n0', '1-2:3'],
    ['a two-mode matrix', '*Vertices 5 2\n*Matrix\n1 0 2\n0 1 0', '1-3 1-5:2 2-4'],
    ['a matrix with totals', '*Vertices 4 2\n*Matrix\n1 2 3\n0 1 1', '1-3 1-4:2 2-4'],
    [
      'parameters in place of a weight',
      '*Vertices 3\n*Edges\n1 2 c Red\n2 3 [1-4]\n1 3 l "a b" w 5',
      '1-2 1-3 2-3',
    ],
    ['decimal commas', '*Vertices 2\n1 "a" 0,1 0,2\n2 "b" 0,3 0,4\n*Edges\n1 2 0,5', 'a-b:0.5'],
    ['comments', '% a\n*Vertices 2 % b\n# c\n1 a % d\n2 b\n*Edges\n% e\n1 2 % f', 'a-b'],
    ['vertices from 0', '*Vertices 3\n*Edges\n0 1\n1 2', '0-1 1-2'],
    ['vertices with their own numbers', '*Vertices 2\n30 "b"\n10 "a"\n*Edges\n10 30', 'a-b'],
    ['no count', '*Vertices\n1 "a"\n2 "b"\n*Links\n1 2', 'a-b'],
    ['no vertices', '*Edges\n5 7', '5-7'],
    ['ends given by label', '*Vertices 2\n1 "a b"\n2 c\n*Edges\n"a b" c 2', 'a b-c:2'],
    ['remarks among the links', '*Vertices 3\n*Edges\n1 2\n* a remark\n*****\n/* more */\n2 3', '1-2 2-3'],
    ['commas in the links', '*Vertices 3\n*Edges\n1,2,5\n2;3;0,5', '1-2:5 2-3:0.5'],
    ['a label in place of a weight', '*Vertices 2\n*Arcs\n1 2 "likes"', '1-2'],
    [
      'other quotes',
      `*Vertices 3\n1 """a a"""\n2 “b b” 0.1 0.2\n3 'c c'\n*Edges\n1 2\n2 3`,
      'a a-b b b b-c c',
    ],
    ['a line break in a label', '*Vertices 2\n1 "a\nb"\n2 "c"\n*Edges\n1 2', 'a b-c'],
    ['labels without numbers', '*Vertices 2\n"a b"\nc\n*Edges\n1 2', 'a b-c'],
    ['too low a count', '*Vertices 1\n1 a\n2 b\n*Edges\n1 2', 'a-b'],
    ["Infomap's layers", '*Vertices 3\n*Intra\n1 1 2 4\n2 2 3\n*Multilayer\n1 1 2 3 5', '1-2:4 1-3:5 2-3'],
    ["Infomap's states", '*Vertices 2\n1 a\n2 b\n*States\n1 1\n2 1\n3 2 "x"\n*Links\n1 3\n2 3', 'a-b:2'],
    ['a title above', 'My network\n*Vertices 2\n*Edges\n1 2', '1-2'],
    ['unknown sections', '*Date today\n*Vertices 2\n*Notes\n5 6\n*Edges\n1 2', '1-2'],
  ])('is read with %s', async (_, text, expected) => {
    expect(await links(text)).toBe(expected);
  });

  it('gives every vertex a name of its own', async () => {
    const vertices = [
      ['"x"', 'x'],
      ['"x"', 'x (3)'],
      ['"x (2)"', 'x (2)'],
      ['""', '4'],
      ['', '5'],
      ['John Smith 0.1 0.2', 'John Smith'],
      ['Red Cross 7', 'Red Cross 7'],
      ['"say "hi" now" 0.1 0.2', 'say "hi" now'],
      ['"a \\"b\\" &#34;c&#34;"', 'a "b" "c"'],
      ['"open 0.1 0.2', 'open'],
      ['box 0.0 0.0 ellipse', 'box'],
      ['"50% *C#"', '50% *C#'],
      ['__proto__', '__proto__'],
    ];
    const lines = vertices.map(([line], i) => `${i + 1} ${line}`);
    const { dataset } = await read(`*Vertices 14\n${lines.join('\n')}\n*Edges\n1 2`);
    expect(dataset.names).toEqual([...vertices.map(([, name]) => name), '14']);
  });

  it('keeps coordinates, with y turned upwards, and shapes and colours', async () => {
    const { dataset } = await read(FORMS['pajek.net']);
    expect(dataset.positions).toEqual(Float32Array.of(0.1, -0.2, 0.3, -0.4, 0.5, -0.6, 0.7, -0.8));
    expect(valuesOf(dataset)).toEqual({
      shape: ['box', null, null, null],
      colour: ['Red', null, null, null],
    });
    expect((await read('*Vertices 2\n1 a 0 0\n2 b 0 0\n*Edges\n1 2')).dataset.positions).toBeNull();
  });

  it('offers the networks and relations of a project, and attaches its partitions and vectors', async () => {
    const project = FORMS['project.paj'];
    const { dataset, preview } = await read(project);
    expect(preview.parts).toEqual(['friends', 'rivals']);
    expect(preview.relations).toEqual([
      { id: 1, name: 'work' },
      { id: 2, name: 'play' },
    ]);
    expect(valuesOf(dataset)).toMatchObject({ side: ['1', '1', '2', '2'], age: [30.5, 41, Number.NaN, 27] });
    expect(await links(project, { relations: [2] })).toBe('Ann-Cy Cy-Zoë');
    expect(await links(project, { part: 2 })).toBe('1-2');
    expect(await links('*Vertices 3\n*Arcs\n1: 1 2\n2: 2 3', { relations: [2] })).toBe('2-3');
    expect((await refusal(project, { relations: [7] })).details.option).toBe('relations');
    expect((await refusal(project, { part: 3 })).details.preview?.parts).toHaveLength(2);
  });

  it('notices fewer links than were announced', async () => {
    expect((await read('*Vertices 2\n*Edges 5\n1 2')).notices).toContain(
      'Line 2 announces 5 links, but the file lists 1.',
    );
  });

  it.each([
    ['*Vertices 2000000000\n*Edges\n1 2', /^Line 1: .*limit of 5,000,000 nodes/],
    ['*Vertices many\n*Edges\n1 2', /^Line 1: .*“many”/],
    ['*Vertices 2\n*Edges\n1 2\n1 3', /^Line 4: There is no vertex “3”/],
    ['*Vertices 2\n1 a\n2 b\n*Edges\n0 1', /^Line 5: There is no vertex “0”/],
    ['*Vertices 3\n1 a\n7 b\n*Edges\n1 2', /^Line 3: There is no vertex “7”/],
    ['*Vertices 2\n1 a\n1 b\n*Edges\n1 2', /^Line 3: Vertex 1 is listed twice/],
    ['*Vertices 2\n*Edges\n1', /^Line 3: A link needs two/],
    ['*Vertices 2\n*Edges\n1 2 heavy', /^Line 3: The weight “heavy”/],
    ['*Vertices 3\n*Matrix\n0 1 0\n1 0 1', /^Line 2: The matrix should have 3 rows/],
    ['*Vertices 2\n*Egdes\n1 2', /^Line 2: .*“\*egdes”/],
    ['*Vertices 2\n1\n2', /open its network first/],
  ])('refuses %j', async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});
