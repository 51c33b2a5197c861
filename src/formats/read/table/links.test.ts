import { describe, expect, it } from 'vitest';
import { links, linksOf, read, refusal } from '../testing/read-text.ts';

const WEIGHTED = 'Ann-Bob:1.5 Ann-Cy:3 Bob-Cy:2';
const PLAIN = 'Ann-Bob Ann-Cy Bob-Cy';
const NUMBERED = '1-2 1-3 2-3 3-4';
const CSV = 'Ann,Bob,1.5\nBob,Cy,2\nCy,Ann,3\n';
const SPACED = CSV.replaceAll(',', ' ');
const PAIRS = 'Ann,Bob\nBob,Cy\nCy,Ann\n';
const NUMBERS = '1 2\n2 3\n3 1\n3 4\n';

const FORMS: [string, string, string][] = [
  ['commas', CSV, WEIGHTED],
  ['spaces', SPACED, WEIGHTED],
  ['aligned columns', '  Ann   Bob  1.5\n  Bob   Cy   2\n  Cy    Ann  3  \n', WEIGHTED],
  ['tabs for alignment', 'Ann\tBob\t1.5\nBob\tCy\t\t2\nCy\t\tAnn\t3\n', WEIGHTED],
  ['tabs on some lines', 'Ann\tBob\t1.5\nBob Cy 2\nCy\tAnn\t3\n', WEIGHTED],
  ['a space and then a tab', 'Ann Bob\t1.5\nBob Cy\t2\nCy Ann\t3\n', WEIGHTED],
  ['numbers with a space and then a tab', '1 2\t5\n2 3\t6\n', '1-2:5 2-3:6'],
  ['a space after each comma', 'Ann, Bob, 1.5\nBob, "Cy", 2\nCy, Ann, 3', WEIGHTED],
  ['numbers with a space after each comma', '1, 2\n2, 3\n3, 1\n3, 4', NUMBERED],
  [
    'numbers and times with a space after each comma',
    '1, 2, 5, 964982703\n2, 3, 6, 964982704',
    '1-2:5 2-3:6',
  ],
  ['bars', 'Ann|Bob|1.5\nBob|Cy|2\nCy|Ann|3', WEIGHTED],
  [
    'a Markdown table',
    '| from | to | weight |\n|---|---|--:|\n| Ann | Bob | 1.5 |\n| Bob | Cy | 2 |\n| Cy | Ann | 3 |',
    WEIGHTED,
  ],
  ['a code fence', `\`\`\`csv\n${CSV}\`\`\`\n`, WEIGHTED],
  ['semicolons and decimal commas', 'Ann;Bob;1,5\nBob;Cy;2\nCy;Ann;3', WEIGHTED],
  ['spaces and decimal commas', 'Ann Bob 1,5\nBob Cy 2,0\nCy Ann 3,0', WEIGHTED],
  ['quoted decimal commas', 'Ann,Bob,"1,5"\nBob,Cy,2\nCy,Ann,3', WEIGHTED],
  ['grouped thousands', 'a\tb\t1,234.5\nb\tc\t2,000', 'a-b:1234.5 b-c:2000'],
  ['thousands with points', 'a;b;2.000\nb;c;1.234,5', 'a-b:2000 b-c:1234.5'],
  ['thousands with spaces', 'a;b;1\u00a0234,5\nb;c;2 000', 'a-b:1234.5 b-c:2000'],
  [
    'other spellings of numbers',
    'a,b,1E+2\nb,c,+.5\nc,d,50%\nd,e,$3\ne,f,２',
    'a-b:100 b-c:0.5 c-d:0.5 d-e:3 e-f:2',
  ],
  ["Excel's separator line", `sep=;\n${CSV.replaceAll(',', ';')}`, WEIGHTED],
  ['a header in capitals', `SOURCE,TARGET,WEIGHT\n${CSV}`, WEIGHTED],
  ['a header in another order', 'Weight,Id,Target,Source\n1.5,0,Bob,Ann\n2,1,Cy,Bob\n3,2,Ann,Cy', WEIGHTED],
  [
    'a header with longer names',
    'year,from_id,to_id,count\n2001,Ann,Bob,1.5\n2002,Bob,Cy,2\n2003,Cy,Ann,3',
    WEIGHTED,
  ],
  ['a header in unknown words', `Kuka,Kenelle,Paino\n${CSV}`, WEIGHTED],
  ['a header of things', `Person,Friend\n${PAIRS}`, PLAIN],
  ['a header of numbered things', `Gene 1,Gene 2\n${PAIRS}`, PLAIN],
  ['a header above numbered nodes', `who whom\n${NUMBERS}`, NUMBERED],
  ['a header of single letters', `u v w\n${SPACED}`, WEIGHTED],
  ['a header again further down', `from,to\nAnn,Bob\nfrom,to\nBob,Cy\nCy,Ann`, PLAIN],
  ['a header in a comment', '# weight source target\n1.5 Ann Bob\n2 Bob Cy\n3 Cy Ann', WEIGHTED],
  [
    "R's write.csv",
    '"","from","to","weight"\n"1","Ann","Bob",1.5\n"2","Bob","Cy",2\n"3","Cy","Ann",3',
    WEIGHTED,
  ],
  ["R's write.csv of a matrix of pairs", '"","V1","V2"\n"1",1,2\n"2",2,3\n"3",3,1\n"4",3,4', NUMBERED],
  [
    "R's write.table",
    '"from" "to" "weight"\n"1" "Ann" "Bob" 1.5\n"2" "Bob" "Cy" 2\n"4" "Cy" "Ann" 3',
    WEIGHTED,
  ],
  ["R's write.table with numbered nodes", '"V1" "V2"\n"1" 1 2\n"2" 2 3\n"3" 3 1\n"4" 3 4', NUMBERED],
  [
    "R's write.table with unknown names",
    '"kuka" "kenelle"\n"1" "Ann" "Bob"\n"2" "Bob" "Cy"\n"3" "Cy" "Ann"',
    PLAIN,
  ],
  ["R's melted table", 'Var1,Var2,Freq\nAnn,Bob,1.5\nBob,Cy,2\nCy,Ann,3\nAnn,Ann,0', WEIGHTED],
  ['a header without the weight column', 'source target\n1 2 0.5\n2 3 1\n3 4 2', '1-2:0.5 2-3 3-4:2'],
  ["pandas' index", ',a,b,w\n0,1,2,5\n1,2,3,6\n2,3,1,7', '1-2:5 1-3:7 2-3:6'],
  ["pandas' own column names", ',0,1,2\n0,Ann,Bob,1.5\n1,Bob,Cy,2\n2,Cy,Ann,3', WEIGHTED],
  ["pandas' own column names without an index", `0,1,2\n${CSV}`, WEIGHTED],
  ["pandas' whole numbers after a gap", 'source,target\n1,2.0\n2,3.0\n3,1.0\n3,4.0\n5,', NUMBERED],
  ["NumPy's savetxt", '1.0e+00 2.0e+00\n2.0e+00 3.0e+00', '1-2 2-3'],
  [
    'NetworkX dicts',
    "Ann Bob {'weight': 1.5, 'kind': 'a, b'}\nBob Cy {'x': 1, 'weight': np.float64(2.0)}\nCy Ann {'weight': 3, 'y': 0}",
    WEIGHTED,
  ],
  ['empty NetworkX dicts', "Ann Bob {}\nBob Cy {'colour': 'red'}\nCy Ann {}", PLAIN],
  [
    'NetworkX dicts after commas',
    "Ann,Bob,{'weight': 1.5, 'a': 1}\nBob,Cy,{'weight': 2}\nCy,Ann,{'weight': 3}",
    WEIGHTED,
  ],
  [
    "Cytoscape's edge table",
    'SUID,interaction,name,selected\n71,pp,Ann (pp) Bob,false\n72,pp,Bob (pp) Cy,false\n73,pd,Cy (pd) Ann,false',
    PLAIN,
  ],
  [
    'an interaction between the ends',
    'source\tinteraction\ttarget\nAnn\tpp\tBob\nBob\tpp\tCy\nCy\tpp\tAnn',
    PLAIN,
  ],
  [
    "STRING's downloads",
    'protein1 protein2 textmining combined_score\np.a p.b 1 490\np.b p.a 1 490',
    'p.a-p.b:490',
  ],
  [
    "STRING's exports",
    '#node1\tnode2\tnode1_string_id\tnode2_string_id\tcombined_score\nA1\tB1\t9.1\t9.2\t0.9',
    'A1-B1:0.9',
  ],
  [
    'BioGRID',
    '#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\tOfficial Symbol Interactor A\tOfficial Symbol Interactor B\tScore\n1\t10\t11\tTP53\tMDM2\t0.5\n2\t10\t12\tTP53\t-\t-',
    'MDM2-TP53',
  ],
  ["KONECT's two kinds of node", '% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1', 'A1-B1 A1-B2 A2-B1'],
  ["KONECT's times", '% sym positive\n1 2 3 1167609600\n2 3 4 1167609700', '1-2:3 2-3:4'],
  ["SNAP's times", '1 2 1082040961\n2 3 1082155839', '1-2 2-3'],
  ['a title and an empty row', `Who knows whom\n\nsource,target,weight\n${CSV}`, WEIGHTED],
  ['a title padded with separators', `Who knows whom,,\n,,\nKuka,Kenelle,Paino\n${CSV},,\n,,\n`, WEIGHTED],
  ['a title without a header', `Who knows whom\n${CSV}`, WEIGHTED],
  ['a title above spaced numbers', `Network of the year 2020\n${NUMBERS}`, NUMBERED],
  ['a title that sounds like a header', `Flights from Oslo to Rome\n${NUMBERS}`, NUMBERED],
  [
    'details of an export',
    `Exported:;2024-01-02\nRows:;3\n\nfrom;to;weight\n${CSV.replaceAll(',', ';')}`,
    WEIGHTED,
  ],
  ['names of groups above the header', `People,,Measures\nsource,target,weight\n${CSV}`, WEIGHTED],
  ['a row of units', `source,target,weight\n(name),(name),(hours)\n${CSV}`, WEIGHTED],
  ['a row of totals', `source,target,weight\n${CSV}Total,,6.5\n`, WEIGHTED],
  ['a note below', `${CSV}\nSource: our survey of 2020\n`, WEIGHTED],
  ['comments of all kinds', `# a, b, "c\n% d\n// e\n${SPACED}#Ann Dee 1\n`, WEIGHTED],
  ['comments after links', '1 2 # first\n2 3 #second\n3 1\n3 4 % last one', NUMBERED],
  ['a count of nodes and links', `4 4\n${NUMBERS}`, NUMBERED],
  ['a count of nodes', `4\n${NUMBERS}`, NUMBERED],
  ['counts on two lines', `4\n4\n${NUMBERS}`, NUMBERED],
  ['a count above weighted links', '3 3\n1 2 5\n2 3 6\n1 3 7', '1-2:5 1-3:7 2-3:6'],
  ['the size of a matrix', `4 4 4\n${NUMBERS}`, NUMBERED],
  ['a first link that only resembles a count', '2 3\n1 2\n3 1\n3 4', NUMBERED],
  ['a first link without a weight', 'Ann Bob\nBob Cy 2\nCy Ann 3', 'Ann-Bob Ann-Cy:3 Bob-Cy:2'],
  ['a weighted triangle, which is square', '1 2 3\n2 3 1\n3 1 2', '1-2:3 1-3:2 2-3'],
  ['a single link', 'a b', 'a-b'],
  ['a single weighted link', 'a,b,2', 'a-b:2'],
  ['separate pairs of letters', 'a,b\nc,d\ne,f', 'a-b c-d e-f'],
  ['nodes named like a header', 'node1 node2\nnode3 node4', 'node1-node2 node3-node4'],
  ['words that are a header elsewhere', 'from to\nto the\nthe from', 'from-the from-to the-to'],
  ['genes named like a header', 'CDK1,CDK2\nTP53,MDM2', 'CDK1-CDK2 MDM2-TP53'],
  ['times named like ends', 'Kuka,Kenelle,start,end\nAnn,Bob,1,2\nBob,Cy,1,3\nCy,Ann,2,3', PLAIN],
  ['a column of notes without a heading', 'source,target,\nAnn,Bob,\nBob,Cy,check\nCy,Ann,', PLAIN],
  ['a star of numbered names', 'hub,1\nhub,2\nhub,3', '1-hub 2-hub 3-hub'],
  ['a name among numbers', 'x 1\n1 2\n2 3', '1-2 1-x 2-3'],
  ['a kind of link', 'Ann,Bob,friend\nBob,Cy,friend\nCy,Ann,foe', PLAIN],
  ['a kind and then a weight', 'Ann,Bob,friend,1.5\nBob,Cy,friend,2\nCy,Ann,foe,3', WEIGHTED],
  ['a year, which is no weight', 'source,target,year\nAnn,Bob,2001\nBob,Cy,2002\nCy,Ann,2003', PLAIN],
  ['commas in names', 'Doe, J;Roe, K\nRoe, K;Poe, L', 'Doe, J-Roe, K Poe, L-Roe, K'],
  [
    'commas in quoted names between spaces',
    '"Doe, J" "Roe, K"\n"Roe, K" "Poe, L"',
    'Doe, J-Roe, K Poe, L-Roe, K',
  ],
  ['semicolons in a column of notes', 'Ann,Bob,1.5,x;y\nBob,Cy,2,x;z\nCy,Ann,3,y;z', WEIGHTED],
  [
    'spaces in names',
    'New York\tLos Angeles\nLos Angeles\tSan Diego',
    'Los Angeles-New York Los Angeles-San Diego',
  ],
  ['spaces in names with numbered partners', 'New York\t1\nLos Angeles\t2', '1-New York 2-Los Angeles'],
  ['bars in names', 'sp|P1|A sp|P2|B\nsp|P2|B sp|P3|C', 'sp|P1|A-sp|P2|B sp|P2|B-sp|P3|C'],
  ['quotes in names', '"a ""x""","b \\"y\\""\n"Weird Al" Y,5" disk', '"Weird Al" Y-5" disk a "x"-b "y"'],
  ['tuples for names', '(0, 0) (0, 1)\n(0, 1) (1, 1)', '(0, 0)-(0, 1) (0, 1)-(1, 1)'],
  ['links printed from Python', "[('Ann', 'Bob', 1.5),\n ('Bob', 'Cy', 2),\n ('Cy', 'Ann', 3)]", WEIGHTED],
  ["Gephi's weights over time", 'Source,Target,Weight\na,b,"<[2000, 1.5]; [2001, 2002, 2]>"', 'a-b:3.5'],
  ['counts and a flag', `4 4 0\n${NUMBERS}`, NUMBERED],
  [
    "STRING's API",
    'stringId_A\tstringId_B\tpreferredName_A\tpreferredName_B\tncbiTaxonId\tscore\n9.1\t9.2\tA1\tB1\t9\t0.9',
    'A1-B1:0.9',
  ],
  ['hashtags', '#one,#two\n#two,#three\nme,#one', '#one-#two #one-me #three-#two'],
  ['a hashtag below a header', 'source,target\n#one,me\nme,you\n#me,them', '#one-me me-you'],
  ['accents stored in two ways', 'Zoë,a\nZoe\u0308,b', 'Zoë-a Zoë-b'],
];

describe('a list of links', () => {
  it.each(FORMS)('is read with %s', async (_, text, expected) => {
    expect(await links(text)).toBe(expected);
  });

  it.each(FORMS)('reads the same with the settings that it reports for %s', async (_, text, expected) => {
    expect(await links(text, (await read(text)).preview.settings)).toBe(expected);
  });

  it('keeps awkward names as distinct plain text', async () => {
    const names = [
      '<img src=x onerror=alert(1)>',
      '=1+1',
      '__proto__',
      '007',
      '7',
      'C#',
      'constructor',
      '7.0',
    ];
    for (const separator of [',', '\t', ';']) {
      const text = names.map((name, i) => name + separator + names[(i + 1) % names.length]).join('\n');
      const { dataset } = await read(text);
      expect(dataset.names).toEqual(names);
      expect(dataset.network.linkCount).toBe(names.length);
    }
    expect(await links('C# 007\n007 7\n7 __proto__')).toBe('007-7 007-C# 7-__proto__');
  });

  it('reads rows of bare numbers as it does any others', async () => {
    const rows = [
      '1 2 1',
      '2 3 0.1',
      '3 007 2.',
      '7 3 .25',
      '123456789012345 2 1234.5678901234',
      '9 1 0.30000000000000004',
      '2 1 3',
    ];
    const quoted = rows.map((row) => row.replace(/\S+/, '"$&"'));
    expect(await links(`${rows.join('\n')}\n`)).toBe(await links(quoted.join('\n')));
    expect((await refusal('1 2 1\n2 3 1\n3 4 .5\n4 5 1.2.x\n')).details.line).toBe(4);
  });

  it('finds a weight and a fault far below the rows that it samples', async () => {
    const many = Array.from({ length: 3000 }, (_, i) => `n${i} n${i + 1}\n`).join('');
    expect(await links(`${many}x y 7`)).toContain('x-y:7');
    expect((await refusal(`${many}New York Boston`)).details.line).toBe(3001);
  });

  it.each([
    [
      'rows without a weight',
      'a,b,2\nb,c,\nc,d,',
      'Gave weight 1 to 2 links without a weight (first on line 2).',
    ],
    ['missing weights', 'a,b,2\nb,c,NA', 'Left out 1 link whose weight is marked as missing (line 2).'],
    ['a lone node', 'a b\nb c\nd', 'Made no link from 1 row with only one node (line 3).'],
    ['a title', `My data\n${CSV}`, 'Skipped 1 line above the table, starting with “My data”.'],
    ['a count', `4 4\n${NUMBERS}`, 'Skipped line 1, “4 4”, as it counts the nodes or links.'],
    ['a possible header', `Kuka,Kenelle\n${PAIRS}`, 'Read line 1 as a link between “Kuka” and “Kenelle”.'],
    ['unused numbers', 'from,to,k,q\na,b,1,2', 'The numbers in “k” and “q” were not taken as weights.'],
    ['a slip in a name', 'Ann,Bob\nann,Cy', 'such as “Ann” and “ann”'],
    ['a doubtful decimal mark', 'a;b;1,234', 'It was read as a decimal comma.'],
    ['a link in a comment', '1 2\n#2 3\n3 4', 'Took as comments 1 row starting with # or % (line 2).'],
  ])('tells of %s', async (_, text, notice) => {
    expect((await read(text)).notices.join('\n')).toContain(notice);
  });

  it.each([
    ['a word for a weight', 'a b 1\nb c heavy\nc d 2', 2, 'weightColumn'],
    ['a word for the first weight', 'a b heavy\nb c 1\nc d 2', 1, 'weightColumn'],
    ['a word for one weight of two', 'source,target,weight\na,b,1\nb,c,heavy', 3, 'weightColumn'],
    ['an infinite weight', 'a,b,1\nb,c,Infinity\nc,d,1e999', 2, 'weightColumn'],
    ['thousands or decimals', 'a\tb\t1,234\nb\tc\t5', 1, 'decimal'],
    ['both decimal marks', 'a;b;1.5\nb;c;2,5', 2, 'decimal'],
    ['an unquoted comma', 'source,target\na,b\nDoe, J,c\nc,d', 3, 'separator'],
    ['an unquoted comma without a header', 'a,b\nb,c\nDoe, J,c\nc,d', 3, 'separator'],
    ['unquoted decimal commas', 'source,target,weight\na,b,1,5\nb,c,2,5', 2, 'separator'],
    ['a change of separator', 'a,b\nb,c\nc,d\nd;e\ne,f', 4, 'separator'],
    ['an open quote', 'a,b\n"c,d\ne,"f"', 2, undefined],
    ['names with spaces between spaces', 'New York Boston 3\nBoston Austin 2\nAustin New York 1', 1, 'table'],
    ['prose', 'This is a note to myself\nand it has no network in it at all', 1, 'table'],
    ['a missing column', 'Target,Weight\na,1\nb,2', 1, 'sourceColumn'],
    ['a node table', 'Id,Label\n1,Ann\n2,Bob', 1, 'sourceColumn'],
    ["VOSviewer's map", 'id\tlabel\tx\ty\tcluster\n1\ta\t0.1\t0.2\t1\n2\tb\t0.3\t0.1\t2', 1, 'sourceColumn'],
    ['names with spaces before a dict', 'Ann Lee x {}\nBob Ray x {}', 1, 'separator'],
    ['a wrong count of neighbours', 'a 2\nb {}\nb 1\nc {}', 1, undefined],
    ['a single column', 'a\nb\nc', 1, 'separator'],
  ])('is refused for %s, with the line and the option that settles it', async (_, text, line, option) => {
    const { details } = await refusal(text);
    expect([details.line, details.option]).toEqual([line, option]);
    expect(details.preview?.rows.length).toBeGreaterThan(0);
  });

  it('counts lines past a cell of several lines', async () => {
    expect((await refusal('a,"b\nb",1\nc,d,2\ne,f,3\nd,e,x')).message).toBe(
      'Line 5: The weight “x” is not a number.',
    );
  });

  it.each([
    [{ separator: 'whitespace' }, 'a,1 b,2\nb,2 c,3', 'a,1-b,2 b,2-c,3'],
    [{ decimal: 'point' }, 'a\tb\t1,234', 'a-b:1234'],
    [{ decimal: 'comma' }, 'a\tb\t1,234', 'a-b:1.234'],
    [{ header: true }, `Kuka,Kenelle\n${PAIRS}`, PLAIN],
    [{ header: false }, 'from,to\na,b', 'a-b from-to'],
    [{ skip: 2 }, `a,b\nb,c\n${PAIRS}`, PLAIN],
    [{ skip: 0 }, '3 2\n1 2\n1 3', '1-2 1-3 2-3'],
    [{ table: 'list' }, '1 2 3\n2 3 4', '1-2 1-3 2-3 2-4'],
    [{ table: 'links' }, '0 1 1\n1 0 1\n1 1 0', '0-1'],
    [{ table: 'matrix' }, '1 2\n0 1', '1-2:2'],
    [{ sourceColumn: 3, targetColumn: 4, weightColumn: 1 }, '2,x,a,b\n3,y,b,c', 'a-b:2 b-c:3'],
    [{ targetColumn: 3 }, 'a,x,b\nb,y,c', 'a-b b-c'],
    [{ weightColumn: 0 }, CSV, PLAIN],
  ] as const)('follows the option %j', async (options, text, expected) => {
    expect(await links(text, options)).toBe(expected);
  });

  it('takes directions from a Type column or a comment', async () => {
    const { dataset } = await read('Source,Target,Type\na,b,Directed\nb,c,Undirected');
    expect([...(dataset.network.arcs?.backward ?? [])]).toEqual([0, 1]);
    expect((await read('% asym unweighted\n1 2')).preview.settings.directed).toBe(true);
    expect((await read('# Undirected graph\n1 2')).dataset.network.arcs).toBeNull();
  });

  it('shows the table and its settings in the preview', async () => {
    const { preview, dataset, description } = await read('Title\n\nw;to;from\n1,5;b;a');
    expect(linksOf(dataset)).toBe('a-b:1.5');
    expect(preview.rows).toEqual([
      ['w', 'to', 'from'],
      ['1,5', 'b', 'a'],
    ]);
    expect(preview.settings).toMatchObject({
      separator: 'semicolon',
      decimal: 'comma',
      skip: 2,
      header: true,
      sourceColumn: 3,
      targetColumn: 2,
      weightColumn: 1,
    });
    expect(description).toContain('from column “from” to column “to”, with weights in column “w”');
  });
});
