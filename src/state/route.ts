import { create } from 'zustand';

export const TEACHING_PAGES = ['how', 'sandbox', 'generator'] as const;
export type TeachingPage = (typeof TEACHING_PAGES)[number];
export type Page = 'start' | 'work' | TeachingPage;

const PAGES: Page[] = ['start', 'work', ...TEACHING_PAGES];

export function hashParameters(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

/** The page that this entry of the browser's history names, if it names one. */
export function namedPage(): Page | undefined {
  const hash = hashParameters();
  const named = hash.has('sample') ? 'work' : (hash.get('page') ?? history.state?.page);
  return PAGES.find((page) => page === named);
}

const routeNow = (): { page: Page; embed: boolean } => ({
  page: namedPage() ?? 'start',
  embed: hashParameters().has('embed'),
});

/** With no network open, "work" shows the start screen. */
export const useRoute = create(routeNow);

export function showPage(page: Page): void {
  const { page: before, embed } = useRoute.getState();
  useRoute.setState({ page });
  // An embedded view keeps its address, which is all that it has to be restored from.
  if (embed) return;
  const address = page === 'work' ? location.pathname + location.search : `#page=${page}`;
  // The first entry has the same address as the workbench, so its state tells them apart.
  history.replaceState({ page: before }, '', page === before ? address : undefined);
  if (page !== before) history.pushState({ page }, '', address);
}

addEventListener('popstate', () => useRoute.setState(routeNow()));
