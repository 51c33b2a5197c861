// What the names of columns mean.

/** The header of the links.csv that we write. */
export const OWN_HEADER = 'source,target,weight,height';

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
/** These also name nodes and other columns, so they need a second sign. */
const POSSIBLE_ENDS = [
  ['1', '2'],
  ['0', '1'],
  ['a', 'b'],
  ['u', 'v'],
  ['i', 'j'],
  ['start', 'end'],
  ['head', 'tail'],
  ['parent', 'child'],
  ['subject', 'object'],
  ['follower', 'followee|followed|following'],
  ['row', 'col|column'],
  ['ligand', 'receptor'],
  ['predator|consumer', 'prey|resource'],
  ['von', 'nach|zu'],
];

function anyOf(words: string): RegExp {
  return new RegExp(`\\b(?:${words.trim().split(/\s+/).join('|')})s?\\b`);
}

const THING =
  anyOf(`node vertex id nid name label symbol person people friend user item gene protein interactor actor
  author coauthor member student word cue response character partner neighbou?r species plant pollinator country city
  company drug disease paper movie event employee manager player team entity term var participant`);
const NOT_WEIGHT =
  anyOf(`id suid index key time timestamp ts t date year month day week start end valid type kind class
  layer relation label group cluster book season episode chapter wave pmid pubmed pval pvalue fdr distance length cost`);
/** The likeliest first. */
const WEIGHTS = [
  /^(?:edge |link )?(?:weights?|gewicht|poids|peso)$/,
  /^(?:combined|stringdb) score$/,
  /^(?:w|wt|values?|strength|score)$/,
  /\bweight\b/,
  /^(?:counts?|freq|frequency|n|correlation|cor|corr|r|rho|similarity|confidence|intensity|flow|amount|rating)$/,
];

/** "FromNodeId" and "#from_node_id" both become "from node id". */
export function plainName(name: string): string {
  return name
    .slice(0, 100)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()
    .replace(/^(from|to|src|dst|source|target)(?=n?id$|node)/, '$1 ')
    .replace(/^(node|gene|protein)([ab])$/, '$1 $2');
}

export interface Ends {
  source: number;
  target: number;
  /** Whether the names alone show that their row is a header. */
  sure: boolean;
  /** What the two names share, such as "protein". */
  stem: string;
}

/** The pairs of columns whose names differ only in a word for either end. */
function pairsBy(names: string[], words: string[], sure: boolean): Ends[] {
  const [sources, targets] = words.map((choices) => {
    const word = new RegExp(`\\b(?:${choices})\\b`);
    return names.map((name) => (word.test(name) ? name.replace(word, '').replace('  ', ' ').trim() : null));
  });
  return sources.flatMap((stem, source) => {
    if (stem === null) return [];
    let target = targets.findIndex((other, i) => other === stem && i !== source);
    // "TF" beside "Target gene".
    if (target < 0 && sure && stem === '')
      target = targets.findIndex((other) => other !== null && THING.test(other));
    return target < 0 ? [] : [{ source, target, stem, sure: sure && (stem === '' || THING.test(stem)) }];
  });
}

export function findEnds(header: string[]): Ends | undefined {
  const names = header.slice(0, 200).map(plainName);
  const pairs = [
    ...SURE_ENDS.flatMap((words) => pairsBy(names, words, true)).filter(
      ({ sure, stem }) => sure || !NOT_WEIGHT.test(stem),
    ),
    // Further right, "start" and "end" or "score 1" and "score 2" describe a link.
    ...POSSIBLE_ENDS.flatMap((words) => pairsBy(names, words, false)).filter(
      ({ source, stem }) => source < 2 || THING.test(stem),
    ),
  ].sort((a, b) => a.source - b.source);
  return (
    pairs.find(({ sure, stem }) => sure && stem === '') ??
    pairs.find(({ sure }) => sure) ??
    // BioGRID and STRING give each end under several ids, of which people know the symbol.
    pairs.find(({ stem }) => /^(?:official symbol|preferred name)/.test(stem)) ??
    pairs[0]
  );
}

/** Whether a name says what kind of thing a column holds, as "Gene" and "user_id" do. */
export function isThing(name: string): boolean {
  return !/\d/.test(name) && THING.test(plainName(name));
}

/** The columns named like a weight, the likeliest first. */
export function weightColumns(header: string[]): number[] {
  const names = header.map(plainName);
  return WEIGHTS.flatMap((pattern) =>
    [...names.keys()].filter((i) => pattern.test(names[i]) && !cannotBeWeight(names[i])),
  );
}

export function isNamedWeight(name: string): boolean {
  return WEIGHTS[0].test(plainName(name));
}

export function cannotBeWeight(name: string): boolean {
  return NOT_WEIGHT.test(plainName(name)) || /^p(?: val| value| adj)?$/.test(plainName(name));
}

/** What pandas and R call the column of row numbers, also after the table was read and written again. */
export function isIndexName(name: string): boolean {
  return /^(?:|x|unnamed 0|index|no|nr|id|edge id)$/.test(plainName(name));
}
