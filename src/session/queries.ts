import { ComparisonQuestions } from './questions/comparison.ts';
import { DetailQuestions } from './questions/details.ts';
import { DropQuestions } from './questions/drop.ts';
import { ExportQuestions } from './questions/exports.ts';
import { FirstLookQuestions } from './questions/first-look.ts';
import { MeaningQuestions } from './questions/meaning.ts';
import { MergeQuestions } from './questions/merges.ts';
import { NetworkQuestions } from './questions/networks.ts';
import { SearchQuestions } from './questions/search.ts';
import type { Session } from './session.ts';

const TOPICS = {
  details: DetailQuestions,
  search: SearchQuestions,
  merges: MergeQuestions,
  meaning: MeaningQuestions,
  comparison: ComparisonQuestions,
  networks: NetworkQuestions,
  firstLook: FirstLookQuestions,
  drop: DropQuestions,
  exports: ExportQuestions,
};

/** What the page can ask about a session, by topic. */
export type Queries = { [Topic in keyof typeof TOPICS]: InstanceType<(typeof TOPICS)[Topic]> };

export function queriesOf(session: Session): Queries {
  const topics = Object.entries(TOPICS).map(([name, Topic]) => [name, new Topic(session)]);
  return Object.fromEntries(topics) as Queries;
}
