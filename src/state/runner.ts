// Keeps the result of one worker in step with the recipe and the view.
import type { Recipe } from '../engine/recipe.ts';
import { costKey, modulesKey, treeKey } from '../engine/recipe-keys.ts';
import { carryOver, earlierModules, wantedModules } from '../formats/carry-over.ts';
import { STABILITY_ROUNDS } from '../session/messages.ts';
import { ask } from './connection.ts';
import { currentState, setNumbered } from './current.ts';
import { useEdits } from './edits.ts';
import type { Life } from './life.ts';
import { useMessages } from './messages.ts';
import { unsentParts } from './parts.ts';
import { place } from './placement.ts';
import { replaceSettings, same, useSettings } from './settings.ts';
import { changeView, useView } from './view.ts';
import { useWork, type Work } from './work.ts';

const SLOW_SECONDS = 60;
const MOST_MEGABYTES = 2000;
/** Tables and levels wait this long for a slider to rest. */
const SETTLE_MS = 180;

/** Whether two recipes share their unmerged modules, so that going from one to the other is quick. */
export function sameModules(a: Recipe, b: Recipe | null): boolean {
  return b !== null && modulesKey(a) === modulesKey(b);
}

export class Runner {
  private readonly life: Life;
  /** The recipe whose result the worker holds. */
  private computed: Recipe | null = null;
  /** The recipe that the worker is busy with. */
  private underWay: Recipe | null = null;
  /** Rises with every new recipe and cancel, so that late answers are dropped. */
  private turn = 0;
  private looping = false;
  private dirty = false;
  private settleTimer: ReturnType<typeof setTimeout> | undefined;
  /** The estimated seconds of slow settings, once agreed to where need be. */
  private readonly accepted = new Map<string, number>();
  private readonly sentParts = new Map<string, unknown>();

  constructor(life: Life) {
    this.life = life;
  }

  get hasModules(): boolean {
    return this.computed !== null;
  }

  /** Quick changes queue behind the one under way, so that a drag shows every frame it can. Others cancel it. */
  refresh(): void {
    this.dirty = true;
    if (this.underWay && !sameModules(useSettings.getState().recipe, this.underWay)) this.interrupt();
    if (!this.looping) void this.loop();
  }

  partsChanged(): void {
    if (unsentParts(this.sentParts).length > 0) this.refresh();
  }

  /** For when the worker's inputs have changed though the recipe may not have. */
  recompute(): void {
    this.computed = null;
    this.life.show({ tuning: null });
    this.refresh();
  }

  runAnyway(): void {
    this.accepted.set(costKey(useSettings.getState().recipe), useWork.getState().cost?.seconds ?? 0);
    this.refresh();
  }

  /** Drops whatever is under way or waiting. */
  stop(): void {
    this.turn++;
    this.dirty = false;
    clearTimeout(this.settleTimer);
  }

  /** Goes back to the recipe on screen, if there is one. */
  cancel(): void {
    const { shown } = useWork.getState();
    this.stop();
    this.interrupt();
    this.life.show({ phase: 'stopped', progress: null, cost: null });
    if (shown && !same(shown, useSettings.getState().recipe)) {
      this.computed = null;
      replaceSettings({ recipe: shown });
    }
  }

  /** How long measuring stability would take, if that is long enough for a warning. */
  slowStability(recipe: Recipe): number | null {
    const seconds = STABILITY_ROUNDS * (this.accepted.get(costKey(recipe)) ?? 0);
    return seconds > SLOW_SECONDS ? seconds : null;
  }

  async measureStability(): Promise<void> {
    const { life, turn } = this;
    life.show({ phase: 'finishing', progress: { activity: 'stability', fraction: 0, secondsLeft: null } });
    try {
      await life.session((session) => session.measureStability());
      this.keep(turn, { progress: null });
      changeView({ colourBy: 'stability' });
    } catch (error) {
      life.fail(error);
    }
  }

  private interrupt(): void {
    this.life.session((session) => session.cancel()).catch((error: unknown) => this.life.fail(error));
  }

  private async loop(): Promise<void> {
    this.looping = true;
    while (this.dirty) {
      this.dirty = false;
      clearTimeout(this.settleTimer);
      await this.step().catch((error: unknown) => this.life.fail(error));
      this.underWay = null;
    }
    this.looping = false;
  }

  /** Shows an answer, unless it is no longer wanted. */
  private keep(turn: number, change: Partial<Work>): void {
    if (turn !== this.turn) throw new DOMException('A newer run has begun.', 'AbortError');
    this.life.show(change);
  }

  private async step(): Promise<void> {
    const { life } = this;
    const { recipe } = useSettings.getState();
    const { shown } = useWork.getState();
    const quick = sameModules(recipe, shown);
    const fresh = !same(recipe, this.computed);
    const turn = fresh ? ++this.turn : this.turn;
    this.underWay = recipe;
    if (fresh) {
      life.show({ phase: 'computing', cost: null, ...(!quick && { outcome: {} }) });
      if (!(await this.affordable(recipe, turn))) return;
      // Unknown from here on, since a cancel may reach the worker just after it has finished.
      this.computed = null;
      this.keep(turn, await life.keeper((keeper) => keeper.update(recipe)));
      this.computed = recipe;
    } else if (life.phase !== 'computing') life.show({ phase: 'finishing', cost: null });

    await this.carryNamesOver(turn);
    for (const send of unsentParts(this.sentParts)) await ask(send);
    const { view, names } = useView.getState();
    const { colours } = useEdits.getState();
    const known = useWork.getState().drawing;
    const picture = await life.session((session) =>
      session.picture(view, names, known?.key ?? null, colours),
    );
    this.keep(turn, {
      picture,
      drawing: picture.drawing ?? known,
      shown: recipe,
      phase: 'finishing',
      progress: null,
      ...(!quick && { levels: null, nextLinks: null, weak: false }),
      ...(!(shown && treeKey(recipe) === treeKey(shown)) && { tuning: null, suggestion: null }),
    });
    if (picture.drawing) place();
    if (quick && recipe.threshold !== shown?.threshold)
      this.keep(turn, { nextLinks: await life.session((session) => session.nextLinks()) });
    this.settleTimer = setTimeout(
      () => this.finish(turn).catch((error: unknown) => life.fail(error)),
      fresh && quick ? SETTLE_MS : 0,
    );
  }

  private async affordable(recipe: Recipe, turn: number): Promise<boolean> {
    if (this.accepted.has(costKey(recipe))) return true;
    this.interrupt();
    const [cost, saved] = await Promise.all([
      this.life.session((session) => session.estimate(recipe)),
      this.life.keeper((keeper) => keeper.holds(recipe)),
    ]);
    const cheap = cost.seconds <= SLOW_SECONDS && cost.megabytes <= MOST_MEGABYTES;
    if (cheap) this.accepted.set(costKey(recipe), cost.seconds);
    if (cheap || saved) return turn === this.turn && sameModules(recipe, useSettings.getState().recipe);
    this.keep(turn, { phase: 'asking', cost, progress: null });
    return false;
  }

  private async carryNamesOver(turn: number): Promise<void> {
    const earlier = earlierModules(currentState());
    if (!earlier) return;
    const wanted = wantedModules(currentState());
    const matched = await this.life.keeper((keeper) => keeper.match(earlier, wanted));
    this.keep(turn, {});
    const { state, notice } = carryOver(currentState(), earlier, matched);
    setNumbered(state);
    useMessages.setState({ news: { text: notice, stays: true } });
  }

  /** What is not needed for the first picture, most wanted first. */
  private async finish(turn: number): Promise<void> {
    const { life } = this;
    this.keep(turn, { settled: useWork.getState().settled + 1 });
    if (!useWork.getState().tuning)
      this.keep(turn, { tuning: await life.session((session) => session.tuning()) });
    if (useWork.getState().shown?.hierarchy === 'published')
      this.keep(turn, { nextLinks: await life.session((session) => session.nextLinks()) });
    const { levels, notices } = await life.session((session) => session.levels());
    this.keep(turn, { levels, outcome: { ...useWork.getState().outcome, notices } });
    this.keep(turn, { suggestion: await life.session((session) => session.suggestion()) });
    this.keep(turn, { weak: await life.keeper((keeper) => keeper.weak()) });
    await life.snapshot(true);
    if (!this.underWay && useWork.getState().progress?.activity !== 'stability')
      this.keep(turn, { phase: 'done', progress: null });
  }
}
