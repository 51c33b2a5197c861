export { type Correlations, comparePairs, correlate } from './correlations.ts';
export { groupAt, groupsFromLists, mergeStrengths } from './groups.ts';
