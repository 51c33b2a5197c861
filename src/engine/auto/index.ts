export { type Chance, chance } from './chance.ts';
export { type Match, matchModules, overlappingNmi } from './nmi.ts';
export { PLANTED_DEFAULTS, type PlantedOptions, plantedNetwork } from './planted.ts';
export { refine } from './refine/index.ts';
export { stability } from './stability.ts';
export { suggestThreshold } from './suggest.ts';
