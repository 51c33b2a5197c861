export interface Sample {
  /** The name of its files in public/samples. */
  id: string;
  title: string;
  story: string;
  citation: string;
  toTry: string;
  /** Whether known groups come with it. */
  groups?: boolean;
}

export const SAMPLES: Sample[] = [
  {
    id: 'karate',
    title: 'Karate club',
    story: 'Friendships among the 34 members of a club that split in two after a quarrel.',
    citation: 'W. W. Zachary, J. Anthropol. Res. 33, 452 (1977)',
    toTry: 'Pick level 1 and open Compare to set its two modules against the real split.',
    groups: true,
  },
  {
    id: 'les-miserables',
    title: 'Les Misérables',
    story: 'The characters of Victor Hugo’s novel, linked by the chapters that they share.',
    citation: 'D. E. Knuth, The Stanford GraphBase (1993)',
    toTry: 'Click Valjean to see how many circles he moves in.',
  },
  {
    id: 'network-science',
    title: 'Network scientists',
    story: 'Who had written a paper with whom by 2006, among 1,589 people who study networks.',
    citation: 'M. E. J. Newman, Phys. Rev. E 74, 036104 (2006)',
    toTry: 'Open Roles to find the people who bridge research groups.',
  },
  {
    id: 'dolphins',
    title: 'Dolphins',
    story: 'Bottlenose dolphins of Doubtful Sound, New Zealand, that were often seen together.',
    citation: 'D. Lusseau et al., Behav. Ecol. Sociobiol. 54, 396 (2003)',
    toTry: 'Colour by Overlap to find the dolphins between groups.',
  },
  {
    id: 'football',
    title: 'College football',
    story: 'One season’s games between 115 American teams, which play mostly within their conferences.',
    citation: 'M. Girvan and M. E. J. Newman, PNAS 99, 7821 (2002)',
    toTry: 'Colour by “group” and see which outlines hold one conference.',
    groups: true,
  },
  {
    id: 'school-friendship',
    title: 'School friends',
    story: 'Boys at a high school in Illinois named their friends in two terms.',
    citation: 'J. S. Coleman, Introduction to Mathematical Sociology (1964)',
    toTry: 'Drag the merge threshold to the left and watch circles of friends join.',
  },
  {
    id: 'c-elegans',
    title: 'Worm neurons',
    story: 'The wiring of the nervous system of the roundworm C. elegans.',
    citation: 'J. G. White et al. (1986); D. J. Watts and S. H. Strogatz, Nature 393, 440 (1998)',
    toTry: 'Colour by Height to see the landscape and its tops.',
  },
  {
    id: 'power-grid',
    title: 'Power grid',
    story: 'The high-voltage lines between 4,941 stations in the western United States.',
    citation: 'D. J. Watts and S. H. Strogatz, Nature 393, 440 (1998)',
    toTry: 'Step up through the levels, from districts to regions.',
  },
  {
    id: 'word-adjacency',
    title: 'Adjacent words',
    story: 'Common adjectives and nouns that stand next to each other in David Copperfield.',
    citation: 'M. E. J. Newman, Phys. Rev. E 74, 036104 (2006)',
    toTry: 'Not every network has real modules. Measure the stability of these.',
  },
];
