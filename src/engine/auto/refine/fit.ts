import { sum } from '../../numbers.ts';
import { type Task, within } from '../../task.ts';
import type { Beliefs } from './beliefs.ts';
import { findContacts } from './contacts.ts';
import type { Evidence } from './evidence.ts';
import { chooseJoins } from './join.ts';
import { KN } from './knobs.ts';
import { Ledger } from './ledger.ts';
import { type Survey, surveyLinks } from './survey.ts';
import { Sweeper } from './sweeper.ts';

function sizePrior(counts: Float64Array): Float64Array {
  const smoothed = counts.map((count, size) => (size === 0 ? 0 : count + 5 * 0.3 ** size));
  const total = sum(smoothed);
  return smoothed.map((count) => Math.log(count / total));
}

export function* fit(
  evidence: Evidence,
  beliefs: Beliefs,
  signature: Int32Array,
  detail: number,
): Task<Survey> {
  const sweeper = new Sweeper(evidence, beliefs, signature);
  let survey = yield* surveyLinks(evidence, beliefs, 0.5);
  for (let round = 0; round < KN.hard; round++) {
    for (let i = 0; i < KN.hsw; i++) yield* sweeper.sweep({ survey, overlap: null }, false);
    survey = yield* surveyLinks(evidence, beliefs, survey.mixing, survey);
    const contacts = yield* findContacts(evidence, beliefs, survey);
    const joins = yield* chooseJoins(contacts, new Ledger(evidence, beliefs, survey, detail));
    sweeper.relabel(joins.into);
    if (joins.count <= KN.stop * beliefs.moduleCount) break;
  }
  survey = yield* surveyLinks(evidence, beliefs, survey.mixing, survey);
  let contacts = yield* findContacts(evidence, beliefs, survey);
  for (let round = 0; round < KN.soft; round++) {
    for (let i = 0; i < KN.sw; i++)
      yield* sweeper.sweep(
        { survey, overlap: { contacts, sizePrior: sizePrior(sweeper.sizeCounts) } },
        i === 0,
      );
    survey = yield* surveyLinks(evidence, beliefs, survey.mixing, survey);
    if (round === KN.soft - 1) break;
    contacts = yield* findContacts(evidence, beliefs, survey);
    const joins = yield* chooseJoins(contacts, new Ledger(evidence, beliefs, survey, detail));
    if (joins.count === 0) continue;
    sweeper.relabel(joins.into);
    survey = yield* surveyLinks(evidence, beliefs, survey.mixing, survey);
    contacts = yield* findContacts(evidence, beliefs, survey);
  }
  return survey;
}
