// What the heading of a column says of its values. Words only add to the evidence of the values themselves.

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

function anyOf(words: string): RegExp {
  return new RegExp(`(?:^| )(?:${words.trim().split(/\s+/).join('|')})s?(?= |$)`);
}

export const THING =
  anyOf(`node vertex id nid name label symbol person people friend user item gene protein interactor actor
  author coauthor member student word cue response character partner neighbou?r species plant pollinator country city
  company drug disease paper movie event employee manager player team entity term var participant`);

/** One who is named by another, and so is of the same kind. */
export const RELATED =
  anyOf(`friend nomination nominee nom choice pick alter partner neighbou?r contact colleague peer advice advis[oe]r
  mentor parent child father mother spouse manager boss supervisor reports follower followee co\\w+or opponent other
  cited citing reference related similar sender receiver recipient source target from to`);

/** Ids of one of these kinds do not stand for things of another. */
const KINDS = [
  `person people user customer client member student author actor employee player participant respondent patient
  reviewer director voter legislator woman women inventor investor developer visitor listener reader buyer`,
  `item product movie film book song track artist album game paper article publication document doc patent post video
  recipe page repo repository title`,
  'event meeting course club group board committee project bill session order basket invoice transaction thread forum',
  'company firm organi[sz]ation org institution business shop store restaurant venue place site location',
  'tag keyword topic genre term skill ingredient word',
  'gene protein',
  'drug compound chemical',
  'disease phenotype diagnosis symptom pathway',
  'plant host',
  'pollinator parasite',
].map(anyOf);

const TIME =
  anyOf(`time timestamp ts t date datetime year yr month day week hour start end since until created updated
  jahr année año ano anno rok vuosi jaar év datum fecha season wave round period`);
const CODE =
  anyOf(`id uid suid index idx key valid type kind class category layer relation label group cluster module
  community book episode chapter pmid pubmed code zip taxon taxid rank row line page version`);
/** Numbers that fall as a link gets stronger, or that describe something else than its strength. */
const OTHER_NUMBER =
  anyOf(`distance dist length cost age x y z lat lon lng latitude longitude colou?r width size
  thickness opacity se sd stderr error df betweenness degree`);
const P_VALUE =
  /^(?:(?:adj|adjusted|raw|corrected) ?)?p(?: ?val(?:ue)?s?)?(?: ?adj(?:ust(?:ed)?)?)?$|\b(?:[pqe] ?val(?:ue)?s?|padj|fdr|bonferroni|significance|sig)\b/;

/** The likeliest first. */
const WEIGHTS = [
  /^(?:edge |link )?(?:weights?|gewicht|poids|peso|waga|váha|súly|vikt|vægt|vekt|paino|ağırlık|вес|вага|βάρος|bobot|pondere|težina|svoris|kaal|가중치|权重|重み)$/,
  /^(?:combined|stringdb) score$/,
  /^(?:w|wt|values?|strength|score)$/,
  /\bweight\b/,
  /^(?:counts?|freq|frequency|importance|n|correlation|cor|corr|r|rho|similarity|confidence|intensity|flow|amount|rating)$/,
  anyOf(`score strength count freq frequency importance correlation cor corr pcor pcc pearson spearman kendall rho
  similarity jaccard cosine confidence prob probability likelihood estimate coef coefficient mi intensity volume`),
];

/** Whether a name says what kind of thing a column holds, as "Gene" and "user_id" do. */
export function isThing(name: string): boolean {
  return !/\d/.test(name) && (THING.test(plainName(name)) || kindOfThing(name) >= 0);
}

/** A number for the kind of thing that a heading names, or −1. In "movie title" and "user group" the last word decides. */
export function kindOfThing(name: string): number {
  const words = stemOf(name).split(' ').reverse();
  return words.map((word) => KINDS.findIndex((kind) => kind.test(word))).find((kind) => kind >= 0) ?? -1;
}

/** "userId" and "user_name" both become "user". */
export function stemOf(name: string): string {
  const plain = plainName(name);
  return plain.replace(/(?: (?:id|no|nr|number|code|key|name)|(?<=user|item|movie)id)$/, '') || plain;
}

/** How much a heading sounds like a weight: 0 for the most, and −1 for not at all. */
export function weightRank(name: string): number {
  const plain = plainName(name);
  return cannotBeWeight(name) ? -1 : WEIGHTS.findIndex((pattern) => pattern.test(plain));
}

export function isNamedWeight(name: string): boolean {
  return WEIGHTS[0].test(plainName(name));
}

export function cannotBeWeight(name: string): boolean {
  const plain = plainName(name);
  // A "z score" and an "edge weight" are weights, whatever their other word.
  if (/^(?:z score|(?:\w+ )?count)$/.test(plain)) return false;
  return [TIME, CODE, OTHER_NUMBER, P_VALUE].some((pattern) => pattern.test(plain));
}

/** Whether a heading is that of a measurement or a time, and so not of nodes. */
export function namesMeasure(name: string): boolean {
  const plain = plainName(name);
  if (plain.length < 2 || THING.test(plain) || /^(?:start|end)$/.test(plain)) return false;
  return [TIME, OTHER_NUMBER, P_VALUE, ...WEIGHTS].some((pattern) => pattern.test(plain));
}

/** A column of 0 and 1 with such a heading says whether there is a link at all. */
export function namesTie(name: string): boolean {
  return anyOf('tie link linked edge connected connection adjacent exist present presence interact').test(
    plainName(name),
  );
}

/** What pandas and R call the column of row numbers, also after the table was read and written again. */
export function isIndexName(name: string): boolean {
  return /^(?:|x|unnamed 0|index|no|nr|id|edge id)$/.test(plainName(name));
}
