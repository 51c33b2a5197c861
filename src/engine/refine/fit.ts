import { sum } from '../core/numbers.ts';
import { type Task, within } from '../core/task.ts';
import type { Beliefs } from './beliefs.ts';
import type { Model } from './chooser.ts';
import { countSpare, joinClosest } from './coarsen.ts';
import { type Contacts, findContacts } from './contacts.ts';
import { countFactor } from './detail.ts';
import type { Evidence } from './evidence.ts';
import { chooseJoins } from './join.ts';
import { Ledger } from './ledger.ts';
import { type Survey, surveyLinks } from './survey.ts';
import { Sweeper } from './sweeper.ts';

const MOST_SINGLE_ROUNDS = 12;
/** Those rounds end when no more than this fraction of the modules join others. */
const SETTLED = 0.02;
/** The sweeps before each round of joins once modules may overlap. */
const OVERLAP_SWEEPS = [1, 2, 2];

/** How common each number of memberships is, as if a few more nodes with falling odds had been seen. */
function sizePrior(counts: Float64Array): Float64Array {
  const smoothed = counts.map((count, size) => (size === 0 ? 0 : count + 5 * 0.3 ** size));
  const total = sum(smoothed);
  return smoothed.map((count) => Math.log(count / total));
}

/** Improves beliefs by turns: nodes choose their modules, and modules join. */
class Fit {
  survey: Survey;
  private contacts: Contacts | undefined;
  private readonly evidence: Evidence;
  private readonly beliefs: Beliefs;
  private readonly sweeper: Sweeper;

  constructor(evidence: Evidence, beliefs: Beliefs, signature: Int32Array, survey: Survey) {
    this.evidence = evidence;
    this.beliefs = beliefs;
    this.sweeper = new Sweeper(evidence, beliefs, signature);
    this.survey = survey;
  }

  /** With one module a node. Overlap from the start would let a node sit in every piece of its module. */
  *settle(fineness: number): Task<void> {
    for (let round = 0, left = 1; round < MOST_SINGLE_ROUNDS; round++, left *= 0.6) {
      const at = (part: number): number => 1 - left + 0.4 * left * part;
      const model = { mixing: this.survey.mixing, overlap: null };
      yield* within(this.sweeper.sweep(model), at(0), at(0.3));
      yield* within(this.sweeper.sweep(model), at(0.3), at(0.5));
      this.beliefs.compact();
      yield* within(this.resurvey(), at(0.5), at(0.6));
      const count = yield* within(this.join(fineness), at(0.6), at(1));
      if (count <= SETTLED * this.beliefs.moduleCount) return;
    }
  }

  *overlap(fineness: number): Task<void> {
    const steps = sum(OVERLAP_SWEEPS) + OVERLAP_SWEEPS.length;
    let step = 0;
    for (const sweeps of OVERLAP_SWEEPS) {
      for (let i = 0; i < sweeps; i++) yield* within(this.sweep(), step / steps, ++step / steps);
      yield* within(this.join(fineness), step / steps, ++step / steps);
    }
  }

  /** Joins modules until `factor` times as many are left, beyond one for each component. */
  *coarsen(factor: number): Task<void> {
    for (let wanted = -1, left = 1; ; left *= 0.8) {
      const at = (part: number): number => 1 - left + 0.2 * left * part;
      yield* within(this.resurvey(), at(0), at(0.4));
      const contacts = yield* within(this.recontact(), at(0.4), at(1));
      if (wanted < 0) wanted = Math.ceil(factor * countSpare(contacts, this.beliefs));
      const joins = joinClosest(contacts, this.beliefs, wanted);
      if (joins.count === 0) return;
      this.sweeper.relabel(joins.into);
    }
  }

  *sweep(): Task<void> {
    const { contacts, survey, sweeper } = this;
    const overlap: Model['overlap'] = contacts
      ? { strays: contacts, sizePrior: sizePrior(sweeper.sizeCounts) }
      : null;
    yield* within(sweeper.sweep({ mixing: survey.mixing, overlap }), 0, 0.8);
    yield* within(this.resurvey(), 0.8, 1);
  }

  private *resurvey(): Task<void> {
    this.survey = yield* surveyLinks(this.evidence, this.beliefs, this.survey);
  }

  private *recontact(): Task<Contacts> {
    this.contacts = yield* findContacts(this.evidence, this.beliefs, this.survey, this.contacts);
    return this.contacts;
  }

  /** Returns the number of joins. */
  private *join(fineness: number): Task<number> {
    const contacts = yield* within(this.recontact(), 0, 0.7);
    const ledger = new Ledger(this.evidence, this.beliefs, this.survey, fineness);
    const joins = yield* within(chooseJoins(contacts, ledger), 0.7, 1);
    this.sweeper.relabel(joins.into);
    return joins.count;
  }
}

/**
 * Fits the beliefs to the network, and returns how they account for its links. Fine detail makes joins dearer.
 * Cheaper joins would soon run away to one module, so coarse detail asks for a number of modules instead.
 */
export function* fit(
  evidence: Evidence,
  beliefs: Beliefs,
  signature: Int32Array,
  detail: number,
): Task<Survey> {
  const first = yield* within(surveyLinks(evidence, beliefs), 0, 0.02);
  const fitting = new Fit(evidence, beliefs, signature, first);
  const fineness = Math.max(0, detail);
  const split = detail < 0 ? 0.6 : 0.92;
  yield* within(fitting.settle(fineness), 0.02, split / 2);
  yield* within(fitting.overlap(fineness), split / 2, split);
  if (detail < 0) yield* within(fitting.coarsen(countFactor(detail)), split, 0.92);
  yield* within(fitting.sweep(), 0.92, 1);
  return fitting.survey;
}
