// The one table of settings. Presets, checks, cache keys, flags, links and form fields all follow from it, so
// a new setting is a field of `Recipe` and a row of `SETTINGS`.
import { between, choice, count, orWords, type Setting, SWITCH } from './recipe-setting.ts';

export const LANDSCAPE_NAMES = {
  linkland: 'LinkLand',
  nodeland: 'NodeLand',
  perturland: 'PerturLand',
  edgeweight: 'EdgeWeight',
} as const;
export const HILL_NAMES = {
  proportional: 'ProportionalHill',
  gradient: 'GradientHill',
  total: 'TotalHill',
} as const;
export const CORRELATION_NAMES = { spearman: 'Spearman', pearson: 'Pearson' } as const;

export type LandscapeMethod = keyof typeof LANDSCAPE_NAMES;
export type HillMethod = keyof typeof HILL_NAMES;
export type CorrelationMethod = keyof typeof CORRELATION_NAMES;
export type Norm = (typeof NORMS)[number];

export const LANDSCAPES = Object.keys(LANDSCAPE_NAMES) as LandscapeMethod[];
export const HILL_METHODS = Object.keys(HILL_NAMES) as HillMethod[];
export const CORRELATIONS = Object.keys(CORRELATION_NAMES) as CorrelationMethod[];
export const NORMS = ['H', 'W', '1'] as const;

export const RECIPE_VERSION = 2;

/** Every setting of an analysis. Names match the flags of `run`, and `SETTINGS` says what each means. */
export interface Recipe {
  version: typeof RECIPE_VERSION;
  weights: 'given' | 'betweenness';
  emphasis: number;
  landscape: LandscapeMethod;
  x: number;
  zoneLimit: number | null;
  hills: HillMethod;
  norm: Norm;
  refine: boolean;
  detail: number;
  overlap: 'broad' | 'strict';
  cores: boolean;
  correlation: CorrelationMethod;
  linkage: 'single' | 'average';
  merge: number | 'auto' | 'off';
  hierarchy: 'nested' | 'published';
  threshold: number;
  levels: number | null;
  cutoff: number;
}

export type SettingName = Exclude<keyof Recipe, 'version'>;

/** In the order of the stages. Each row added since version 1 has its old behaviour as Classic's value. */
export const SETTINGS: { [Name in SettingName]: Setting<Recipe[Name], Recipe> } = {
  weights: {
    since: 2,
    stage: 'weights',
    values: choice({ given: 'as given', betweenness: 'betweenness' }),
    presets: { classic: 'given' },
    label: 'Weights',
    help: 'The weights of the file, or in their place the betweenness of each link: how many shortest paths run along it.',
    form: 'landscape more',
  },
  emphasis: {
    stage: 'landscape',
    values: between(0, 10, 0.5, 'P'),
    presets: { classic: 0, auto: 2 },
    defining: true,
    label: 'Emphasis',
    help: 'How much more a link counts when its ends share many neighbours. It helps most where there are no weights; 0 switches it off.',
    form: 'landscape more',
  },
  landscape: {
    stage: 'landscape',
    values: choice(LANDSCAPE_NAMES),
    presets: { classic: 'linkland', auto: 'nodeland' },
    defining: true,
    label: 'Heights by',
    help: 'How links get their heights.',
    about: {
      linkland: 'A dense zone grows from every link. Links in many zones rise high.',
      nodeland: 'A dense zone grows from every node. Links in many zones rise high.',
      perturland: 'A ripple spreads from every node. Links that many reach rise high.',
      edgeweight: 'A link’s weight is its height, so you can bring heights of your own.',
    },
    form: 'landscape',
    folds: ({ refine }) => refine,
  },
  x: {
    stage: 'landscape',
    applies: ({ landscape }) => landscape === 'perturland',
    needs: '--landscape perturland',
    values: between(0, 1, 0.01, 'X'),
    presets: { classic: 0.05 },
    label: 'Spread X',
    help: 'In PerturLand, the part of a ripple that survives crossing the heaviest link, 0 to 1. A larger X reaches further and takes longer.',
    form: 'landscape',
    folds: ({ refine }) => refine,
  },
  zoneLimit: {
    since: 2,
    stage: 'landscape',
    applies: ({ landscape, refine }) => refine && (landscape === 'nodeland' || landscape === 'linkland'),
    needs: '--refine and NodeLand or LinkLand',
    values: orWords(count(4, 8, 16, 32, 64), { none: null }),
    presets: { classic: null, auto: 8 },
    label: 'Largest zone',
    help: 'Before refinement, a zone stops growing at this many nodes. Refinement needs only small hills, and dense networks are much quicker so.',
    form: 'landscape more',
  },
  hills: {
    stage: 'hills',
    values: choice(HILL_NAMES),
    presets: { classic: 'proportional' },
    defining: true,
    label: 'Shares by',
    help: 'How links are shared among the tops.',
    about: {
      proportional: 'Each top starts a module. A link takes its shares from all links above it.',
      gradient: 'Each top starts a module. A link follows its highest neighbour, so overlaps are few.',
      total: 'Each top starts a module. A link takes shares from all its neighbours, so overlaps are wide.',
    },
    form: 'hills',
    folds: ({ refine }) => refine,
  },
  norm: {
    stage: 'hills',
    values: choice({ H: 'height (H)', W: 'weight (W)', 1: 'one (1)' }, NORMS),
    presets: { classic: 'H', auto: 'W' },
    defining: true,
    label: 'A link counts',
    help: 'What a link’s memberships add up to: its height, as in the original programs, its weight, as in the Cytoscape plug-in, or 1.',
    form: 'hills more',
  },
  refine: {
    // Hills that will be refined keep only their strongest shares.
    stage: 'hills',
    values: SWITCH,
    presets: { classic: false, auto: true },
    defining: true,
    label: 'Refine memberships',
    help: 'Starting from the hills, each node keeps the modules that its links give evidence for, and modules that are better explained as one are joined.',
    not: 'Keep the memberships of the hills.',
    form: 'hills more',
  },
  detail: {
    stage: ({ refine }) => (refine ? 'modules' : 'suggestion'),
    applies: ({ refine, merge }) => refine || merge === 'auto',
    needs: '--refine or --merge auto',
    values: between(-1, 1, 0.1, 'D'),
    presets: { classic: 0 },
    label: 'Detail',
    help: 'From -1 (fewer and larger modules) to 1 (more and smaller ones). At 0 the network alone decides.',
    ends: ['Coarse', 'Fine'],
    form: 'hills more',
  },
  overlap: {
    since: 2,
    stage: 'modules',
    applies: ({ refine }) => refine,
    needs: '--refine',
    values: choice({ broad: 'broad', strict: 'strict' }),
    presets: { classic: 'strict', auto: 'broad' },
    label: 'Overlap',
    help: 'Broad: a node also belongs to a module that several of its links lead into, unless chance explains them. Strict: only where the links leave no doubt.',
    form: 'hills more',
  },
  cores: {
    since: 2,
    stage: 'modules',
    applies: ({ refine }) => refine,
    needs: '--refine',
    values: SWITCH,
    presets: { classic: false, cores: true },
    defining: true,
    label: 'Dense cores only',
    help: 'Keep only the dense core of each module, and leave the other nodes in none.',
    not: 'Keep whole modules.',
    form: 'hills more',
  },
  correlation: {
    stage: 'correlations',
    values: choice(CORRELATION_NAMES),
    presets: { classic: 'spearman', auto: 'pearson' },
    label: 'Correlation',
    help: 'How two modules’ strengths are compared over all nodes. Spearman goes by ranks, as published. Pearson heeds the strong members most.',
    form: 'merge more',
  },
  linkage: {
    since: 2,
    stage: 'tree',
    values: choice({ average: 'average', single: 'single' }),
    presets: { classic: 'single', auto: 'average' },
    label: 'Linkage',
    help: 'Average joins two groups by the mean correlation of their modules. Single, as published, goes by their closest pair, which can chain many into one.',
    form: 'merge more',
  },
  merge: {
    stage: 'merge',
    values: orWords(between(-1, 1, 0.01, 'T'), { auto: 'auto', off: 'off' }),
    presets: { classic: 'off', auto: 'auto', cores: 'off' },
    label: 'Merge threshold',
    help: 'Join modules that correlate above T; auto takes the suggested threshold.',
  },
  hierarchy: {
    since: 2,
    // Average linkage follows the nested levels.
    stage: ({ linkage }) => (linkage === 'average' ? 'tree' : 'levels'),
    values: choice({ nested: 'nested', published: 'published' }),
    presets: { classic: 'published', auto: 'nested' },
    label: 'Level rule',
    help: 'Nested levels group the modules that have many links between them. The published rule finds the hills of the network of their overlaps.',
    form: 'levels more',
  },
  threshold: {
    stage: 'levels',
    applies: ({ hierarchy }) => hierarchy === 'published',
    needs: '--hierarchy published',
    values: between(0, 100, 1, 'Y'),
    presets: { classic: 0 },
    label: 'Ignore shares under, %',
    help: 'Y of the published level rule: a share under this percentage of a node’s total does not count towards the links of the next level.',
    form: 'levels',
  },
  levels: {
    stage: 'levels',
    values: orWords(count(1, 2, 3, 4, 5), { all: null }),
    presets: { classic: null },
    label: 'Most levels',
    help: 'Stops the climb early; 1 gives level 0 alone.',
    form: 'levels more',
  },
  cutoff: {
    stage: 'members',
    values: between(0, 1, 0.01, 'C'),
    presets: { classic: 0.3 },
    label: 'Membership cut-off',
    help: 'A node is a member of a module where its strength is at least this fraction of its strongest. It decides outlines and member lists, and changes no strength.',
    form: 'hills',
  },
};

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export type PresetName = 'auto' | 'cores' | 'classic';

function preset(name: PresetName, base?: Recipe): Recipe {
  const own = SETTING_NAMES.filter((key) => name in SETTINGS[key].presets);
  const values = own.map((key) => [key, SETTINGS[key].presets[name]]);
  return { version: RECIPE_VERSION, ...base, ...Object.fromEntries(values) };
}

const classic = preset('classic');
const auto = preset('auto', classic);

export const PRESETS: Readonly<Record<PresetName, Recipe>> = { auto, cores: preset('cores', auto), classic };
