import { ComparisonQuestions } from './questions/comparison.ts';
import { DetailQuestions } from './questions/details.ts';
import { ExportQuestions } from './questions/exports.ts';
import { MeaningQuestions } from './questions/meaning.ts';
import { MergeQuestions } from './questions/merges.ts';
import { NetworkQuestions } from './questions/networks.ts';
import { SearchQuestions } from './questions/search.ts';
import type { Session } from './session.ts';

/** Questions about the level on screen, by topic. */
export function queriesOf(session: Session): Queries {
  return {
    details: new DetailQuestions(session),
    search: new SearchQuestions(session),
    merges: new MergeQuestions(session),
    comparison: new ComparisonQuestions(session),
    networks: new NetworkQuestions(session),
    meaning: new MeaningQuestions(session),
    exports: new ExportQuestions(session),
  };
}

export interface Queries {
  details: DetailQuestions;
  search: SearchQuestions;
  merges: MergeQuestions;
  comparison: ComparisonQuestions;
  networks: NetworkQuestions;
  meaning: MeaningQuestions;
  exports: ExportQuestions;
}
