import { type Comparison, type Cover, compare, coverOf } from '../compare.ts';
import { Questions } from './questions.ts';

export class ComparisonQuestions extends Questions {
  private pinned: Cover | null = null;

  async pin(): Promise<void> {
    const layer = this.layer();
    this.pinned = { labels: layer.names, members: await layer.members() };
  }

  /** With the groups of an attribute, or for null with the pinned result. */
  async compare(attribute: string | null): Promise<Comparison | null> {
    const known = this.layer().dataset.attributes.find(({ name }) => name === attribute);
    const other = known ? coverOf(known) : this.pinned;
    return other && compare(this.layer(), other);
  }
}
