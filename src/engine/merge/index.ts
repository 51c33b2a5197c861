export { type Correlations, correlate } from './correlations.ts';
export { groupAt, groupsFromLists, mergeStrengths } from './groups.ts';
