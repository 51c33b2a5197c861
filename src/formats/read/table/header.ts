// Headings that name the two ends of a link.
import { cannotBeWeight, plainName, THING } from './words.ts';

/** The header of the links.csv that we write. */
export const OWN_HEADER = 'source,target,weight,height';

/** Words for the two ends of a link that are hardly ever the names of two linked nodes. */
const SURE_ENDS = [
  [
    'source|src|from|origin|orig|quelle|origen|origem|źródło|zdroj|forrás|källa|bron|lähde|источник|tf|regulator',
    'target|tgt|trg|dst|dest|destination|to|ziel|destino|cible|cel|cíl|cél|mål|doel|kohde|цель',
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
  ['v', 'w'],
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
    const word = new RegExp(`(?<=^| )(?:${choices})(?= |$)`);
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
  // Neo4j's own columns start with an underscore.
  if (header.includes('_start') && header.includes('_end'))
    return { source: header.indexOf('_start'), target: header.indexOf('_end'), sure: true, stem: '' };
  const names = header.slice(0, 200).map(plainName);
  const pairs = [
    ...SURE_ENDS.flatMap((words) => pairsBy(names, words, true)).filter(
      ({ sure, stem }) => sure || !cannotBeWeight(stem),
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
