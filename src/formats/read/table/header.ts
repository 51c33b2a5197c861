// What the names of columns mean.

/** Words for the two ends of a link that are hardly ever the names of two linked nodes. */
const SURE_ENDS = [
  [
    'source|src|from|origin|orig|quelle|origen|origem|tf|regulator',
    'target|tgt|trg|dst|dest|destination|to|ziel|destino|cible',
  ],
  ['sender', 'receiver|recipient'],
  ['ego', 'alter'],
  ['bait', 'prey'],
  ['citing', 'cited'],
];
const LIKELY_ENDS = [
  ['start', 'end'],
  ['head', 'tail'],
  ['parent', 'child'],
  ['subject', 'object'],
  ['follower', 'followee|followed|following'],
  ['row', 'col|column'],
  ['ligand', 'receptor'],
  ['predator|consumer', 'prey|resource'],
  ['von', 'nach|zu'],
  ['left', 'right'],
];
/** In the place of a whole name, these need a second sign, as nodes are called so too. */
const MARKED_ENDS = [
  ['1', '2'],
  ['a', 'b'],
  ['u', 'v'],
  ['i', 'j'],
  ['0', '1'],
];

const THING =
  /^(?:node|vertex|id|name|person|people|friend|user|item|gene|protein|interactor|actor|author|coauthor|member|student|word|cue|response|character|partner|neighbou?r|species|plant|pollinator|country|city|company|drug|disease|paper|movie|event|employee|manager|player|team|entity|term|var)s?$/;
/** The likeliest first. */
const WEIGHTS = [
  /^(?:edge |link )?(?:weights?|gewicht|poids|peso)$/,
  /^combined score$/,
  /^(?:w|wt|values?|strength|score)$/,
  /\bweight\b/,
  /^(?:counts?|freq|frequency|n|correlation|cor|corr|r|rho|similarity|confidence|intensity|flow|amount|rating)$/,
];
const NOT_WEIGHT =
  /\b(?:id|suid|index|key|time|timestamp|ts|t|date|year|month|day|week|start|end|type|kind|class|layer|relation|label|group|cluster|book|season|episode|chapter|wave|pmid|pubmed|p|pval|pvalue|fdr|distance|length|cost)\b/;

/** "FromNodeId" and "#from_node_id" both become "from node id". */
export function plainName(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/^(from|to|src|dst|source|target)(?=n?id$|node)/, '$1 ')
    .replace(/^(node|gene|protein)([ab])$/, '$1 $2')
    .trim();
}

export interface Ends {
  source: number;
  target: number;
  /** Whether the names alone show that their row is a header. */
  sure: boolean;
  /** What the two names share, such as "protein". */
  stem: string;
}

/** Two columns whose names differ only in a word for either end. Bare words win, and then the leftmost. */
function findPair(names: string[], [sources, targets]: string[]): Omit<Ends, 'sure'> | undefined {
  const stems = (words: string): (string | undefined)[] => {
    const word = new RegExp(`\\b(?:${words})\\b`);
    return names.map((name) =>
      word.test(name) ? name.replace(word, '').replace('  ', ' ').trim() : undefined,
    );
  };
  const [first, second] = [stems(sources), stems(targets)];
  const partner = (i: number): number => second.findIndex((stem, j) => j !== i && stem === first[i]);
  const paired = [...first.keys()].filter((i) => first[i] !== undefined && partner(i) >= 0);
  // BioGRID gives each end under several ids, of which people know the symbol.
  const source =
    paired.find((i) => first[i] === '') ??
    paired.find((i) => first[i]?.startsWith('official symbol')) ??
    paired[0];
  if (source !== undefined) return { source, target: partner(source), stem: first[source] ?? '' };
  const loose = [first.indexOf(''), second.findIndex((stem) => stem !== undefined && isThing(stem))];
  return Math.min(...loose) >= 0 && loose[0] !== loose[1]
    ? { source: loose[0], target: loose[1], stem: '' }
    : undefined;
}

export function findEnds(header: string[]): Ends | undefined {
  const names = header.slice(0, 200).map((name) => plainName(name.slice(0, 100)));
  for (const words of [...SURE_ENDS, ...LIKELY_ENDS, ...MARKED_ENDS]) {
    const pair = findPair(names, words);
    if (pair) return { ...pair, sure: SURE_ENDS.includes(words) && pair.stem.split(' ').length < 3 };
  }
  return undefined;
}

/** Whether a name says what kind of thing a column holds, as "Gene" and "user_id" do. */
export function isThing(name: string): boolean {
  return plainName(name)
    .split(' ')
    .some(
      (word, i, words) =>
        THING.test(word) && (i === words.length - 1 || words.length === 2) && !/\d/.test(name),
    );
}

/** The columns named like a weight, the likeliest first. */
export function weightColumns(header: string[]): number[] {
  const names = header.map(plainName);
  return WEIGHTS.flatMap((pattern) => [...names.keys()].filter((i) => pattern.test(names[i])));
}

export function isNamedWeight(name: string): boolean {
  return WEIGHTS[0].test(plainName(name));
}

export function cannotBeWeight(name: string): boolean {
  return NOT_WEIGHT.test(plainName(name));
}

/** What pandas and R call the column of row numbers, also after the table was read and written again. */
export function isIndexName(name: string): boolean {
  return /^(?:|x|unnamed 0|1|index|no|nr|row|id|edge id)$/.test(plainName(name));
}
