import type { Attribute } from '../../formats/dataset.ts';
import { TERMS, type TermSettings } from '../../formats/parts/meaning.ts';
import type { SessionContext } from '../hierarchy.ts';

/** What the user has chosen in order to interpret a session's modules. */
export interface MeaningChoices {
  terms: TermSettings;
  list: string[];
  /** The command tests only what its flags name. The app tests all of the network's attributes. */
  given: Attribute[] | null;
}

const chosen = new WeakMap<SessionContext, MeaningChoices>();

export function choicesOf(context: SessionContext): MeaningChoices {
  const choices = chosen.get(context) ?? { terms: TERMS.initial, list: [], given: null };
  chosen.set(context, choices);
  return choices;
}

export function testedAttributes(context: SessionContext): Attribute[] {
  return choicesOf(context).given ?? context.dataset.attributes;
}
