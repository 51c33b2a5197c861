// Every number that shapes Auto's level 0, with its reason. docs/auto.md says which networks they were chosen on.

export const EVIDENCE = {
  /**
   * In a weighted network, this part of a node's mean weight to all other nodes is background, and is taken off its
   * links. That is next to nothing in a sparse network. It stays under 1 so that a node's best link always counts.
   */
  background: 0.9,
  /** A link of four times the weight is twice the evidence: repeated contacts are not independent. */
  weightPower: 0.5,
  /**
   * The power rises to this in a complete network, in step with the density. Where all pairs are linked, as in
   * a correlation matrix, the many faint links would otherwise outweigh a small module.
   */
  completePower: 2,
  /** A link whose ends have the same neighbours counts a little more. More would break large modules into cliques. */
  supportPower: 0.1,
  /** Bounds the evidence of links in an almost complete network of almost equal weights. */
  leastDispersion: 0.05,
  /** Keeps the faintest links, and their products, clear of underflow in single precision. */
  leastWeight: 1e-20,
};

/** Rounds of hashing a node's surroundings. Nodes that look alike three links out are rarely told apart by a fourth. */
export const SIGNATURE_ROUNDS = 3;

/** The bounds of the mixing: the part of the links that falls by chance. */
export const MIXING = {
  /** With less, any link out of a module would make a member of another. */
  least: 0.15,
  /** With more, links would count for too little in a join. */
  mostInJoins: 0.75,
  /** At first, the links of overlapping nodes all look like chance. Taking that at face value would find no overlap. */
  mostInOverlap: 0.4,
};

export const MOVES = {
  /** The odds of a link staying in its module, as a moving node sees them. Low odds keep large modules from draining small ones. */
  odds: 0.3,
  /** Passes over the nodes in each round. After three, few still move. */
  passes: 3,
  /** A node with this part of its links in its module stays there, however other modules join. */
  firm: 0.6,
};

export const JOINS = {
  /** Rounds of moves and joins. Modules about double in each. */
  mostRounds: 10,
  /** The rounds end when no more than this part of the modules join others. */
  settled: 0.01,
  /**
   * The price of naming a node's module, in units of its entropy, without triangles and with half of the links inside
   * modules. Triangles vouch for small modules, and with many links outside cheap joins run away, so both lower
   * it: by one minus the clustering, and by the cube of the part inside.
   */
  labelPrice: 0.42,
  /** Two modules stay apart when, judged on their own, they are this many nats likelier as two than as one… */
  apart: 25,
  /** …or this many for each link between them, so that small cliques stay apart in a network of any size. */
  apartPerLink: 3,
  /** In that judgement, names cost this part less in two cliques than in two sparse modules. */
  cliqueDiscount: 0.35,
  /** How many times over a join's loss of density counts at the finest detail. */
  finestResolution: 5,
  /** The most that one round of coarse detail takes off the modules, so that the closest pairs go first. */
  coarseStep: 0.25,
};

/** A module with under this part of the links of the best candidate cannot win, and is not weighed. */
export const LEAST_CANDIDATE = 0.25;

export const OVERLAP = {
  /** The most modules in which the model holds a node. Broad overlap can add more. */
  slots: 6,
  /** Passes over the nodes. Each learns from the last how common overlap is. */
  sweeps: 6,
  /** Before the first, as if this many nodes had been seen, with each further membership 0.3 times as common. */
  priorNodes: 5,
  priorRatio: 0.3,
  /** Added to the links found and expected between two modules, so that one link does not make them neighbours. */
  smoothing: 1,
  /** That fades from this many links on, or neighbouring modules would overlap more in larger networks. */
  habit: 4,
  /** A set of modules that fits this many nats worse than a smaller one is not grown, and at twice that not counted. */
  hopeless: 2,
  /** A node forgets the memberships that are this many nats less likely than its best set. */
  doubt: 2.5,
  /** Neighbours see a node as in one module while its second is less likely than this, which spares most of the work. */
  unseen: 0.25,
  /** A second module with under this part of the first one's links would fall below any useful cut-off. */
  leastSecond: 0.25,
  /** Nor is one weighed that has the evidence of fewer average links than this: a single link is never enough. */
  leastLinks: 1.5,
  /** The links between modules are counted afresh after this many passes, as few nodes change their main module. */
  refresh: 3,
};

export const SHARES = {
  /** Shares go mostly by the number of links, so that a rare sense of a word still shows. Only faint links count by their evidence. */
  damp: (evidence: number): number => Math.min(Math.sqrt(Math.sqrt(evidence)), 3 * evidence),
  /** What a link counts that may be chance. At a third, a node with as many links in two modules is a member of both. */
  byChance: 1 / 3,
  /** Shares under this part of a node's largest are left out, which bounds the length of a hub's row. */
  least: 0.01,
  /** How much links bunch is measured on modules with about this many links in all. */
  sampleLinks: 100_000,
  /** Links into a module must be this many times as common as at the node's home before their bunching counts. */
  beyondUsual: 4,
  /** What is left of links that are no more than chance expects, so that neighbouring modules still correlate. */
  trace: 0.1,
  /**
   * A module that the node surely belongs to closes this part of its gap to the largest, on a log scale. In a word
   * with many links, one sense would otherwise drown the others.
   */
  levelling: 0.3,
};

export const CORES = {
  /** How many times over a join's loss of density counts, which keeps modules small. */
  resolution: 3,
  /** A node stays in a core when it has at least this part of the mean weight that the module's nodes have inside it. */
  leastInside: 0.4,
  /** It is shared with another core when it has this part of the mean there… */
  leastShared: 0.7,
  /** …and this part of its own strongest tie, which is the default cut-off for members. */
  leastTie: 0.3,
  /** Two linked nodes are not yet a group. */
  leastSize: 3,
};
