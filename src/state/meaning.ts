import { create } from 'zustand';
import { MY_LIST, ROLES, type RoleAxes, TERMS, type TermSettings } from '../formats/parts/meaning.ts';
import type { Marks } from '../session/questions/meaning.ts';
import { ask } from './connection.ts';
import { useMarks } from './marks.ts';
import { complain } from './messages.ts';
import { keep } from './parts.ts';
import { useWork } from './work.ts';

/** What the user has chosen in order to interpret the modules. */
export const useMeaning = create<{ terms: TermSettings; list: string[]; roles: RoleAxes }>(() => ({
  terms: TERMS.initial,
  list: MY_LIST.initial,
  roles: ROLES.initial,
}));

keep(useMeaning, 'terms', TERMS, (queries, terms) => queries.meaning.setTerms(terms));
keep(useMeaning, 'list', MY_LIST, (queries, list) => queries.meaning.setList(list));
keep(useMeaning, 'roles', ROLES);

export function changeTerms(change: Partial<TermSettings>): void {
  useMeaning.setState(({ terms }) => ({ terms: { ...terms, ...change } }));
}

function mark({ nodes, modules }: Marks): void {
  const marks = { marked: nodes, markedModules: modules };
  const now = useMarks.getState();
  if (JSON.stringify({ ...now, ...marks }) !== JSON.stringify(now)) useMarks.setState(marks);
}

// The drawing marks My list whichever panels are open.
useWork.subscribe((now, before) => {
  if (now.picture && useMeaning.getState().list.length > 0) {
    if (now.settled !== before.settled) ask((queries) => queries.meaning.listMarks()).then(mark, complain);
  } else if (useMarks.getState().marked.length > 0) mark({ nodes: [], modules: [] });
});
