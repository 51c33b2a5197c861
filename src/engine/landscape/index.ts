export { emphasise } from './emphasis.ts';
export { landscape } from './landscape.ts';
export { type LandscapeRunner, type LandscapeSpec, type Range, startCount } from './spec.ts';
export { traceZone, type ZoneRound } from './trace.ts';
export { zoneFinder } from './zone-grower.ts';
