// Moves names, colours and positions from the modules of an earlier result to those that match them.
import { counted } from '../engine/core/numbers.ts';
import { EARLIER_MODULES, type EarlierModules } from './parts/analysis.ts';
import { type Numbered, rekeyState } from './project-state.ts';

/** An earlier module that something refers to. Those with a name choose first. */
export interface Wanted {
  level: number;
  key: number;
  named: boolean;
}

export interface Matched {
  /** Today's key under the earlier "level:key". */
  keys: Record<string, number>;
  /** The "level:key" of named modules without a match whose key no module of today has either. */
  vacant: string[];
}

export function earlierModules({ parts }: Pick<Numbered, 'parts'>): EarlierModules | null {
  return (parts[EARLIER_MODULES.name] as EarlierModules | undefined) ?? null;
}

export function wantedModules(state: Numbered): Wanted[] {
  const wanted = new Map<string, Wanted>();
  rekeyState(state, (level, key) => {
    wanted.set(`${level}:${key}`, { level, key, named: `${level}:${key}` in state.names });
    return key;
  });
  return [...wanted.values()];
}

/** Also gives the words that tell the user what became of the names. */
export function carryOver(
  state: Numbered,
  earlier: EarlierModules,
  { keys, vacant }: Matched,
): { state: Numbered; notice: string } {
  const { names, placements, parts } = rekeyState(state, (level, key) => keys[`${level}:${key}`] ?? null);
  // They may belong to another recipe, and show again when their module does.
  for (const id of vacant) names[id] = state.names[id];
  const lost = Object.keys(state.names).filter((id) => !(id in keys));
  const moved = Object.keys(state.names).length - lost.length;
  const notice = [
    earlier.levels
      ? 'The modules were found afresh.'
      : 'This analysis was saved without its modules, and Auto has improved since, so they were found afresh.',
    moved > 0 &&
      `${counted(moved, 'name')} went to the ${moved === 1 ? 'module that matches' : 'modules that match'} best.`,
    lost.length > 0 && `No module is left for ${lost.map((id) => `“${state.names[id]}”`).join(', ')}.`,
  ];
  return {
    state: { names, placements, parts: { ...parts, [EARLIER_MODULES.name]: null } },
    notice: notice.filter(Boolean).join(' '),
  };
}
