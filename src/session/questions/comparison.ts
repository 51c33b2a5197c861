import { isAnnotation, isCategorical, setsOf } from '../../formats/sets/categories.ts';
import { type Comparison, type Cover, compare } from '../compare.ts';
import { Questions } from './questions.ts';

export class ComparisonQuestions extends Questions {
  private pinned: Cover | null = null;

  /** The modules on screen, for pinning. */
  async modules(): Promise<Cover> {
    const layer = this.layer();
    return { labels: layer.names, members: await layer.members() };
  }

  setPin(pinned: Cover | null): void {
    this.pinned = pinned;
  }

  /** The attributes that divide the nodes into groups. */
  groupings(): string[] {
    const { attributes } = this.session.dataset();
    return attributes
      .filter((attribute) => isCategorical(attribute) && !isAnnotation(attribute))
      .map(({ name }) => name);
  }

  /** With the groups of an attribute, or for null with the pinned result. */
  async compare(attribute: string | null): Promise<Comparison | null> {
    const known = this.layer().dataset.attributes.find(({ name }) => name === attribute);
    const sets = known && setsOf(known);
    const other = sets ? { labels: sets.ids, members: sets.members } : this.pinned;
    return other && compare(this.layer(), other);
  }
}
