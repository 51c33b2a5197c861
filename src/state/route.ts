import { create } from 'zustand';

export const TEACHING_PAGES = ['how', 'sandbox', 'generator'] as const;
export type TeachingPage = (typeof TEACHING_PAGES)[number];
export type Page = 'start' | 'work' | TeachingPage;

export function hashParameters(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

function pageInHash(): Page {
  const page = hashParameters().get('page');
  return [...TEACHING_PAGES, 'start' as const].find((known) => known === page) ?? 'work';
}

/** With no network open, "work" shows the start screen. */
export const useRoute = create<{ page: Page; embed: boolean }>(() => ({
  page: pageInHash(),
  embed: hashParameters().has('embed'),
}));

export function showPage(page: Page): void {
  const { page: before, embed } = useRoute.getState();
  useRoute.setState({ page });
  // An embedded view keeps its address, which is all that it has to be restored from.
  if (embed) return;
  const hash = page === 'work' ? '' : `#page=${page}`;
  if (hash === location.hash) return;
  history[page === before ? 'replaceState' : 'pushState'](
    null,
    '',
    hash || location.pathname + location.search,
  );
}

addEventListener('popstate', () =>
  useRoute.setState({ page: pageInHash(), embed: hashParameters().has('embed') }),
);
