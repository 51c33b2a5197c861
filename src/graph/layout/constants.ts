// The layout's numbers. Lengths are in node diameters, on average. A firmness is the part of an error that one
// round undoes. All were chosen by eye, on networks of 34 to 15,000 nodes.

/** In radians. Steps of it never fall into line. */
export const GOLDEN_ANGLE = 2.4;
/** Stands in for a distance or a spread of 0, where one is divided by. */
export const TINY = 1e-9;

/** The whole picture. */
export const PICTURE = {
  seed: 1,
  /** That of the drawing's part of a 1280×720 window. */
  aspect: 1.7,
  /** One that comes out too narrow is widened by up to this; more would turn modules into ovals. */
  mostStretch: 1.25,
  /** A module's area in the areas of its nodes. Small networks can afford the room that shows their links. */
  area: { ofOneNode: 5.6, lessPerDecade: 1.1, least: 1.7, most: 4 },
  /** Parts under this fraction of the largest, and maps, get this much of that area, which leaves it to the large. */
  tight: { below: 0.1, area: 0.65 },
  /** Up to this many nodes nearly all get their names, so the small parts need as much room as the large. */
  allNamed: 400,
  /** The largest part is spread by this much more, and the others by less, so that it leads. */
  emphasis: 0.4,
  /** Around a part: room for its outline, which a single node lacks. */
  gap: { single: 1.4, least: 2.4, perRootNode: 0.1 },
};

/** Packing the parts. */
export const PACKING = {
  /** Finer cells pack no better and take longer. */
  cellsPerUnit: 2,
  /** Heights to try, against that of a perfect packing. The best is nearly always among the first. */
  slacks: [1, 1.02, 1.05, 1.08, 1.12, 1.2, 1.35, 1.6],
};

/** How hard modules draw each other. */
export const BONDS = {
  /** A link counts this much even at weight 0, and this much between nodes with no module in common. */
  leastWeight: 0.1,
  leastKinship: 0.3,
  /** So that the faintest share still joins two modules. */
  leastTie: 1e-3,
  /** Only each disc's strongest count. With every bond, all would be close to all. */
  each: 3,
  /** In sums of two radii. The strongest bond asks for touching, and the weakest for this much more. */
  slack: 0.3,
};

/** The discs set aside for modules and their parents. */
export const DISCS = {
  /** Around a module, to set it apart and hold the nodes that it shares: a part of its radius, and of the area. */
  margin: { relative: 0.1, perArea: 0.27 },
  /** A map without parents is spread by this, so that its strong bonds can gather it into clusters. */
  mapSlack: 1.22,
  /** The channel between the regions of two parents, in median radii, for one level of difference and for more. */
  channels: [0.6, 1.3],
  /** On a map the discs are single marks, so a channel has to be this much wider to be seen. */
  mapChannels: 2.1,
  /** The part of a parent's disc that its children fill. Random discs pack no closer. */
  fill: 0.8,
  /** How far a layout is squeezed or stretched towards the wanted aspect. Beyond, its structure is lost. */
  stretch: { least: 0.7, most: 1.8 },
  /** A disc may lie this much further out than a tight packing would have it. */
  looseness: 1.15,
  /** Among so few, bonds also pull across families. Among more they would tear the families apart. */
  fewDiscs: 32,
  /** In radii. */
  nudge: 0.6,
  rounds: 120,
  /** Pulls fade over this part of the rounds; the rest only part overlapping discs. */
  warm: 0.87,
  /** The outline is restored every so many rounds, while the heat is above this. */
  reshape: { every: 10, above: 0.3 },
  firmness: { bonds: 0.3, parent: 0.04, inward: 0.3, collisions: 0.8 },
};

/** Where nodes belong inside their module. */
export const HOMES = {
  /** A link's length. Heavy ones are shorter, and those between hubs longer, which leaves room around them. */
  link: { plain: 1.1, lessPerWeight: 0.4, morePerRootDegree: 0.12 },
  /** From the hub to a node that no drawn link joins to it: a little over one link. */
  unlinked: 1.6,
  /** Nodes start within this part of the disc, since parting them spreads them further. */
  fill: 0.85,
  /** A link turns its module this much even at weight 0. */
  leastTurn: 0.2,
  /** A distant module draws a node no further than this, in radii of its own, or it would land among strangers. */
  reach: 1.9,
  /** Above 1, so that small shares leave a node at home and equal ones put it half way. */
  pullExponent: 1.25,
};

/** The last stage, in which nodes find room. */
export const SETTLING = {
  rounds: 60,
  /** These follow, and only remove overlaps. */
  coldRounds: 8,
  /** After this many the picture is worth showing. */
  firstRounds: 3,
  /** Twins have the same home, and need a nudge to part. */
  nudge: 0.1,
  /** Nodes repel gently up to this many radii, times the root of the area, and firmly up to `touching`. */
  elbowRoom: 1.15,
  touching: 1.05,
  /** A link pulls this much even at weight 0, and this much between modules, but never from further than `reach`. */
  link: { leastWeight: 0.4, leastKinship: 0.15, reach: 3 },
  /** `home` goes by a node's area: large ones must hold their place, or the small would squeeze them to the edge. */
  firmness: { links: 0.3, home: 0.24, mostHome: 0.6, elbows: 0.3, overlaps: 0.8 },
};

/** Stress layout. */
export const STRESS = {
  rounds: 24,
  /** Distances kept per round. Up to about 600 nodes, that is all of them. */
  terms: 360_000,
  leastPivots: 24,
  /** The first step lets the longest distance be met in full, and the last hardly moves the shortest. */
  firstStep: 4,
  lastStep: 0.08,
};

/** A map of fewer modules than this, and without parents, finds its places by its links alone. */
export const LEAST_FOR_DISTRICTS = 100;

/** Adding nodes to a finished layout. */
export const EXTENDING = {
  /** In spacings, above the nodes that no link joins to it. */
  gap: 3,
  /** In spacings. Under a half, so that a new node fits between old ones and need not leave its module. */
  radius: 0.35,
  /** The firmness with which it holds its place at first. */
  home: 0.3,
  rounds: 24,
};
