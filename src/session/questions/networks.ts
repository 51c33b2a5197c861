import type { Dataset, ReadOptions } from '../../formats/dataset.ts';
import type { Second, SecondNetwork } from '../../formats/parts/second.ts';
import { packNetwork, unpackNetwork } from '../../formats/stored-network.ts';
import type { View } from '../../formats/view.ts';
import type { Table } from '../../formats/write/csv.ts';
import type { Layer } from '../layer.ts';
import { lazy } from '../lazy.ts';
import type { Fault, SourceFile } from '../messages.ts';
import { align, type Difference, differenceOf, type Matching, matchLayers } from '../networks/difference.ts';
import { type Report, reportOf } from '../networks/report.ts';
import { Side, type SidePicture } from '../networks/side.ts';
import { DIFFERENCE_TABLES, type DifferenceTable } from '../networks/tables.ts';
import { weightByAttributes } from '../networks/weights.ts';
import { orFault, readSources } from '../opening.ts';
import type { Session } from '../session.ts';
import { Questions } from './questions.ts';

/** A second network is one side, set against the open one. Two weightings are two, set against each other. */
interface Sides {
  sides: Side[];
  notices: string[];
}

/** Each side's modules, matched with those of the side before it or of the open network. */
interface Matched {
  open: Layer;
  matchings(): Promise<Matching[]>;
  difference(): Promise<Difference>;
}

/** The open network's attributes serve the second too, so that both can be coloured by them. */
function datasetOf({ network, names, ids }: SecondNetwork, open: Dataset): Dataset {
  const named = { names, ids: ids ?? undefined };
  const { toFirst, toSecond } = align(open, named);
  const attributes = open.attributes.map((attribute): Dataset['attributes'][number] => {
    if (attribute.kind === 'number')
      return { ...attribute, values: Float64Array.from(toFirst, (u) => attribute.values[u] ?? Number.NaN) };
    if (attribute.kind === 'text')
      return { ...attribute, values: Array.from(toFirst, (u) => attribute.values[u] ?? null) };
    const members = attribute.members.map((nodes) => nodes.map((u) => toSecond[u]).filter((v) => v >= 0));
    return { ...attribute, members };
  });
  const kinds = open.kinds && { ...open.kinds, of: Uint8Array.from(toFirst, (u) => open.kinds?.of[u] ?? 0) };
  return { ...named, network: unpackNetwork(network), positions: null, attributes, kinds };
}

const sameList = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** What changed between two networks, at the level on screen. Answers are null while there is only one. */
export class NetworkQuestions extends Questions {
  /** Called with each side's new session, so that a project can put its saved result in. */
  onSession: (session: Session) => void = () => {};
  private second: Second = null;
  private made: (Sides & { attributes: number }) | null = null;
  private matched: Matched | null = null;

  /** Reads a second network and checks that it can be compared. It is not used until `set`. */
  read(files: SourceFile[], options: ReadOptions): Promise<SecondNetwork | { fault: Fault }> {
    return orFault(async () => {
      const { dataset, description, notices, files: uses } = await readSources(files, options);
      align(this.session.dataset(), dataset);
      return {
        kind: 'network',
        name: (uses.find(({ role }) => role === 'links') ?? files[0]).name,
        network: packNetwork(dataset.network),
        names: dataset.names,
        ids: dataset.ids ?? null,
        notices: [description, ...notices],
      };
    });
  }

  /** Throws if these attributes cannot weight the links. */
  checkWeights(first: string, second: string): void {
    weightByAttributes(this.session.dataset(), [first, second]);
  }

  set(second: Second): void {
    this.second = second;
    this.forget();
  }

  async report(): Promise<(Report & { levels: number[]; notices: string[] }) | null> {
    const difference = await this.current()?.difference();
    if (!difference) return null;
    const levels = [difference.first.level, difference.second.level];
    return { ...reportOf(difference), levels, notices: this.made?.notices ?? [] };
  }

  /** The sides' sessions, once they have their modules. */
  async sessions(): Promise<Session[]> {
    await this.current()?.matchings();
    return this.made?.sides.map(({ session }) => session) ?? [];
  }

  isOpen(): boolean {
    return this.second !== null;
  }

  async table(kind: DifferenceTable, layer: Layer): Promise<Table> {
    const difference = await this.current(layer)?.difference();
    if (!difference) throw new Error('There is no second network to compare with.');
    return DIFFERENCE_TABLES[kind](difference);
  }

  /** One for a second network, and two for two weightings. The view must name its mode. */
  async pictures(view: View): Promise<SidePicture[] | null> {
    const matched = this.current();
    const sides = this.made?.sides;
    if (!matched || !sides) return null;
    const pictures: SidePicture[] = [];
    for (const [i, matching] of (await matched.matchings()).entries()) {
      const toOpen =
        i === 0 ? matching : await matchLayers(matched.open, matching.second, sides[i].alignment);
      pictures.push(await sides[i].picture(matching.second, toOpen, view));
    }
    return pictures;
  }

  private forget(): void {
    for (const side of this.made?.sides ?? []) side.cancel();
    this.made = null;
    this.matched = null;
  }

  private makeSides(second: NonNullable<Second>): Sides {
    const open = this.session.dataset();
    const { datasets, notices } =
      second.kind === 'network'
        ? { datasets: [datasetOf(second, open)], notices: second.notices }
        : weightByAttributes(open, [second.first, second.second]);
    return {
      sides: datasets.map((dataset) => {
        const session = this.session.sibling(dataset);
        this.onSession(session);
        return new Side(session, align(open, dataset));
      }),
      notices,
    };
  }

  private current(layer = this.layer()): Matched | null {
    if (!this.second) return null;
    const attributes = this.session.dataset().attributes.length;
    if (this.made?.attributes !== attributes) this.forget();
    this.made ??= { ...this.makeSides(this.second), attributes };
    const open = { ...layer };
    const { matched } = this;
    if (
      matched?.open.id === open.id &&
      sameList(matched.open.names, open.names) &&
      sameList(matched.open.colours, open.colours)
    )
      return matched;
    const { sides } = this.made;
    const matchings = lazy(async () => {
      const list: Matching[] = [];
      for (const side of sides) list.push(await side.matchTo(list.at(-1)?.second ?? open));
      return list;
    });
    const last = sides.length - 1;
    const difference = lazy(async () => differenceOf((await matchings())[last], sides[last].alignment));
    this.matched = { open, matchings, difference };
    return this.matched;
  }
}
