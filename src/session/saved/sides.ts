import { joined, writePiece } from '../../formats/piece.ts';
import { type ResultBytes, readWork, writeLevels, writeModules } from '../../formats/stored-work.ts';
import type { Session } from '../session.ts';
import { restoreWork, workOf } from './work.ts';

/** The results of the networks that the open one is compared with. */
export class SavedSides {
  private readonly session: Session;
  /** What the piece that the page holds was made from. */
  private given: unknown[] = [];
  /** The saved piece serves until a side has another result than the one in it. */
  private readonly restored = new WeakMap<object, string>();
  private holdsAny = false;

  constructor(session: Session) {
    this.session = session;
  }

  /** Each result goes to the side whose network it was made from, whenever that is opened. */
  restore(results: ResultBytes[]): void {
    this.holdsAny = results.length > 0;
    this.session.ask.networks.onSession = (side) => {
      const work = results.map((result) => readWork(result, side.dataset().network)).find(Boolean);
      if (!work) return;
      restoreWork(side, work);
      this.restored.set(work.modules.strengths, JSON.stringify(work.recipe));
    };
  }

  /** Null if the piece is as it was, or if a comparison fails or is interrupted, which its panel deals with. */
  changed(): Promise<Uint8Array[] | null> {
    return this.piece().catch(() => null);
  }

  private async piece(): Promise<Uint8Array[] | null> {
    const { networks } = this.session.ask;
    const sides = networks.isOpen() ? await networks.sessions() : [];
    const results = sides.map((side): [object, string] => [
      side.current().modules.strengths,
      JSON.stringify(side.current().recipe),
    ]);
    const sources = results.flat();
    const asGiven =
      sources.length === this.given.length && sources.every((item, i) => item === this.given[i]);
    const asSaved =
      this.given.length === 0 &&
      results.every(([strengths, recipe]) => this.restored.get(strengths) === recipe);
    if (sides.length === 0 ? !this.holdsAny : asGiven || asSaved) return null;
    const written: ResultBytes[] = [];
    for (const side of sides) {
      const [{ network }, work] = [side.dataset(), await workOf(side, null)];
      written.push({
        modules: joined(writeModules(network, work)),
        levels: joined(writeLevels(network, work)),
      });
    }
    this.given = sources;
    this.holdsAny = sides.length > 0;
    return writePiece(written);
  }
}
