// Keeps the result in step with the recipe and the view.
import type { Recipe } from '../engine/recipe.ts';
import { STABILITY_ROUNDS } from '../session/messages.ts';
import { wasCancelled } from '../workers/bridge.ts';
import { ask, session } from './connection.ts';
import { complain } from './messages.ts';
import { unsentParts } from './parts.ts';
import { place } from './placement.ts';
import { replaceSettings, same, useSettings } from './settings.ts';
import { changeView, useView } from './view.ts';
import { NO_RESULT, useWork, type Work } from './work.ts';

const SLOW_SECONDS = 60;
const MOST_MEGABYTES = 2000;
/** Tables and levels wait this long for a slider to rest. */
const SETTLE_MS = 180;

/** The recipe whose result the worker holds. */
let computed: Recipe | null = null;
/** The recipe that the worker is busy with. */
let underWay: Recipe | null = null;
/** Rises with every new recipe, cancel and network, so that late answers are dropped. */
let turn = 0;
let looping = false;
let dirty = false;
let settleTimer: ReturnType<typeof setTimeout> | undefined;
let retry = (): void => {};
/** The estimated seconds of slow settings, once agreed to where need be. */
const accepted = new Map<string, number>();

const sent = new Map<string, unknown>();

export function partsChanged(): void {
  if (unsentParts(sent).length > 0) refresh();
}

const costly = ({ emphasis, landscape, x, hills, norm, refine }: Recipe): string =>
  JSON.stringify([emphasis, landscape, landscape === 'perturland' && x, hills, norm, refine]);

/** Whether two recipes share their unmerged modules, so that going from one to the other is quick. */
export function sameModules(a: Recipe, b: Recipe | null): boolean {
  return b !== null && costly(a) === costly(b) && (!a.refine || a.detail === b.detail);
}

/** Forgets the network before. `reopen` starts the new one afresh, should its worker fail. */
export function reset(reopen: () => void): void {
  turn++;
  computed = null;
  retry = reopen;
  accepted.clear();
  sent.clear();
  clearTimeout(settleTimer);
  useWork.setState(NO_RESULT);
}

export function fail(error: unknown): void {
  if (wasCancelled(error)) return;
  useWork.setState({ phase: 'stopped', progress: null });
  complain(error, { label: 'Try again', run: retry });
}

function interrupt(): void {
  session((remote) => remote.cancel()).catch(fail);
}

/** Quick changes queue behind the one under way, so that a drag shows every frame it can. Others cancel it. */
export function refresh(): void {
  if (!useWork.getState().source) return;
  dirty = true;
  if (underWay && !sameModules(useSettings.getState().recipe, underWay)) interrupt();
  if (!looping) void loop();
}

async function loop(): Promise<void> {
  looping = true;
  while (dirty) {
    dirty = false;
    clearTimeout(settleTimer);
    await step().catch(fail);
    underWay = null;
  }
  looping = false;
}

/** Stores an answer, unless it is no longer wanted. */
async function keep(mine: number, answer: Promise<Partial<Work>>): Promise<void> {
  const change = await answer;
  if (mine !== turn) throw new DOMException('A newer run has begun.', 'AbortError');
  useWork.setState(change);
}

async function step(): Promise<void> {
  const { recipe } = useSettings.getState();
  const { shown } = useWork.getState();
  const fresh = !same(recipe, computed);
  const mine = fresh ? ++turn : turn;
  underWay = recipe;
  if (fresh) {
    useWork.setState({ phase: 'computing', cost: null, ...(!sameModules(recipe, shown) && { outcome: {} }) });
    if (!(await affordable(recipe, mine))) return;
    // Unknown from here on, since a cancel may reach the worker just after it has finished.
    computed = null;
    await keep(
      mine,
      session((remote) => remote.update(recipe)).then((outcome) => ({ outcome })),
    );
    computed = recipe;
  } else if (useWork.getState().phase !== 'computing') useWork.setState({ phase: 'finishing', cost: null });

  for (const send of unsentParts(sent)) await ask(send);
  const { view, names } = useView.getState();
  const known = useWork.getState().drawing;
  const picture = await session((remote) => remote.picture(view, names, known?.key ?? null));
  const quick = sameModules(recipe, shown);
  await keep(
    mine,
    Promise.resolve({
      picture,
      drawing: picture.drawing ?? known,
      shown: recipe,
      phase: 'finishing',
      progress: null,
      ...(!quick && { levels: null, nextLinks: null, weak: false }),
      ...(!(quick && recipe.correlation === shown?.correlation) && { tuning: null, suggestion: null }),
    }),
  );
  if (picture.drawing) place();
  if (quick && recipe.threshold !== shown?.threshold) await keep(mine, nextLinks());
  settleTimer = setTimeout(() => finish(mine).catch(fail), fresh && quick ? SETTLE_MS : 0);
}

async function affordable(recipe: Recipe, mine: number): Promise<boolean> {
  if (accepted.has(costly(recipe))) return true;
  interrupt();
  const cost = await session((remote) => remote.estimate(recipe));
  if (cost.seconds <= SLOW_SECONDS && cost.megabytes <= MOST_MEGABYTES) {
    accepted.set(costly(recipe), cost.seconds);
    return mine === turn && sameModules(recipe, useSettings.getState().recipe);
  }
  await keep(mine, Promise.resolve({ phase: 'asking', cost, progress: null }));
  return false;
}

function nextLinks(): Promise<Partial<Work>> {
  return session((remote) => remote.nextLinks()).then((links) => ({ nextLinks: links }));
}

/** What is not needed for the first picture, most wanted first. */
async function finish(mine: number): Promise<void> {
  useWork.setState(({ settled }) => ({ settled: settled + 1 }));
  if (!useWork.getState().tuning)
    await keep(
      mine,
      session((remote) => remote.tuning()).then((tuning) => ({ tuning })),
    );
  await keep(mine, nextLinks());
  await keep(
    mine,
    session((remote) => remote.levels()).then(({ levels, notices }) => ({
      levels,
      outcome: { ...useWork.getState().outcome, notices },
    })),
  );
  await keep(
    mine,
    session((remote) => remote.suggestion()).then((suggestion) => ({ suggestion })),
  );
  await keep(
    mine,
    session((remote) => remote.weak()).then((weak) => ({ weak })),
  );
  if (!underWay && useWork.getState().progress?.activity !== 'stability')
    useWork.setState({ phase: 'done', progress: null });
}

export function runAnyway(): void {
  accepted.set(costly(useSettings.getState().recipe), useWork.getState().cost?.seconds ?? 0);
  refresh();
}

/** Goes back to the recipe on screen, if there is one. */
export function cancel(): void {
  const { shown } = useWork.getState();
  turn++;
  dirty = false;
  clearTimeout(settleTimer);
  interrupt();
  useWork.setState({ phase: 'stopped', progress: null, cost: null });
  if (shown && !same(shown, useSettings.getState().recipe)) {
    computed = null;
    replaceSettings({ recipe: shown });
  }
}

/** How long measuring stability would take, if that is long enough for a warning. */
export function slowStability(recipe: Recipe): number | null {
  const seconds = STABILITY_ROUNDS * (accepted.get(costly(recipe)) ?? 0);
  return seconds > SLOW_SECONDS ? seconds : null;
}

export async function measureStability(): Promise<void> {
  const mine = turn;
  useWork.setState({
    phase: 'finishing',
    progress: { activity: 'stability', fraction: 0, secondsLeft: null },
  });
  await keep(
    mine,
    session((remote) => remote.measureStability()).then(() => ({ progress: null })),
  ).then(() => changeView({ colourBy: 'stability' }), fail);
}

/** For when the worker's inputs have changed though the recipe may not have. */
export function recompute(): void {
  computed = null;
  useWork.setState({ tuning: null });
  refresh();
}
