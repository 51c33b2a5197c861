import type { Recipe } from '../../engine/recipe.ts';
import { modulesKey } from '../../engine/recipe-keys.ts';
import type { Matched, Wanted } from '../../formats/carry-over.ts';
import type { Reading } from '../../formats/dataset.ts';
import type { EarlierModules } from '../../formats/parts/analysis.ts';
import type { Pieces } from '../../formats/project-state.ts';
import { type StoredWork, writeLevels, writeModules, writeReading } from '../../formats/stored-work.ts';
import type { Hierarchy } from '../hierarchy.ts';
import type { Attached, Outcome, SourceFile } from '../messages.ts';
import type { Session } from '../session.ts';
import { blobOf } from './blob.ts';
import { asEarlier, matchEarlier } from './matching.ts';
import { SavedSides } from './sides.ts';
import { restoreWork, workOf } from './work.ts';

/** With the files and the network, a larger result might not fit into a project. */
const MOST_RESULT_BYTES = 1e9;

export interface Snapshot {
  /** Only those that have changed since the last snapshot. */
  pieces: Pieces<Blob>;
  /** The release that made the modules, if these are among the pieces. */
  release?: string;
  tooLarge?: boolean;
}

/** Puts a saved result into a session, and takes out what a project needs to hold. */
export class Keeper {
  readonly session: Session;
  readonly reading: Reading;
  readonly sides: SavedSides;
  /** How many files the session has taken in, and what the added ones gave. */
  readonly files = { count: 0, added: [] as string[] };
  /** The result that came from a project. */
  work: StoredWork | null = null;
  private verdict: { of: Hierarchy; weak: boolean } | null = null;
  /** What the pieces that the page holds were made from. */
  private readonly given: { fileCount?: number; strengths?: object; levels?: unknown[] } = {};

  constructor(session: Session, reading: Reading) {
    this.session = session;
    this.reading = reading;
    this.sides = new SavedSides(session);
  }

  restoreFiles(count: number, added: string[]): void {
    Object.assign(this.files, { count, added });
    this.given.fileCount = count;
  }

  restore(work: StoredWork): void {
    this.work = work;
    restoreWork(this.session, work);
    this.given.strengths = work.modules.strengths;
    this.given.levels = [JSON.stringify(work.recipe), work.weak, work.stability];
  }

  async attach(file: SourceFile): Promise<Attached> {
    const attached = await this.session.attach(file);
    if (attached.recipe) this.work = null;
    this.files.count++;
    this.files.added.push(attached.message);
    return attached;
  }

  /** Whether the modules of this recipe need no computing. */
  holds(recipe: Recipe): boolean {
    return this.work !== null && modulesKey(recipe) === modulesKey(this.work.recipe);
  }

  async update(recipe: Recipe): Promise<{ outcome: Outcome; release: string }> {
    const outcome = await this.session.update(recipe);
    this.session.current().stability ??= this.exactWork()?.stability ?? null;
    return { outcome, release: this.session.analyser.pipelines.releaseOf(recipe) };
  }

  async weak(): Promise<boolean> {
    const of = this.session.current();
    const weak = this.exactWork()?.weak ?? (await this.session.weak());
    this.verdict = { of, weak };
    return weak;
  }

  asEarlier(): Promise<EarlierModules> {
    return asEarlier(this.session.current());
  }

  match(earlier: EarlierModules, wanted: Wanted[]): Promise<Matched> {
    return matchEarlier(this.session.current(), earlier, wanted);
  }

  /** With `withResult`, first computes whatever levels are missing. */
  async snapshot(withResult: boolean): Promise<Snapshot> {
    const snapshot: Snapshot = withResult ? await this.resultPieces(this.session.current()) : { pieces: {} };
    const sides = withResult && !snapshot.tooLarge && (await this.sides.changed());
    if (sides) snapshot.pieces.sides = await blobOf(sides);
    const { count: fileCount, added } = this.files;
    if (fileCount === this.given.fileCount) return snapshot;
    const network = await blobOf(writeReading({ reading: this.reading, fileCount, added }));
    this.given.fileCount = fileCount;
    return { ...snapshot, pieces: { ...snapshot.pieces, network } };
  }

  private exactWork(): StoredWork | null {
    return JSON.stringify(this.work?.recipe) === JSON.stringify(this.session.current().recipe)
      ? this.work
      : null;
  }

  private async resultPieces(hierarchy: Hierarchy): Promise<Snapshot> {
    const { recipe, context, stability } = hierarchy;
    const weak = this.verdict?.of === hierarchy ? this.verdict.weak : (this.exactWork()?.weak ?? null);
    const { strengths } = hierarchy.modules;
    const levels = [JSON.stringify(recipe), weak, stability];
    const unchanged = (): boolean =>
      strengths === this.given.strengths && levels.every((item, i) => item === this.given.levels?.[i]);
    if (unchanged()) return { pieces: {} };
    const work = await workOf(this.session, weak);
    const { network } = context.dataset;
    const [slow, quick] = [writeModules(network, work), writeLevels(network, work)];
    if ([...slow, ...quick].reduce((total, { length }) => total + length, 0) > MOST_RESULT_BYTES)
      return { pieces: {}, tooLarge: true };
    const pieces = {
      levels: await blobOf(quick),
      ...(strengths !== this.given.strengths && { modules: await blobOf(slow) }),
    };
    Object.assign(this.given, { strengths, levels });
    return { pieces, release: work.release };
  }
}
