import { create } from 'zustand';
import { MY_LIST, ROLES, type RoleAxes, TERMS, type TermSettings } from '../formats/parts/meaning.ts';
import { keep } from './parts.ts';

/** What the user has chosen in order to interpret the modules. */
export const useMeaning = create<{ terms: TermSettings; list: string[]; roles: RoleAxes }>(() => ({
  terms: TERMS.initial,
  list: MY_LIST.initial,
  roles: ROLES.initial,
}));

keep(useMeaning, 'terms', TERMS);
keep(useMeaning, 'list', MY_LIST);
keep(useMeaning, 'roles', ROLES);

export function changeTerms(change: Partial<TermSettings>): void {
  useMeaning.setState(({ terms }) => ({ terms: { ...terms, ...change } }));
}
