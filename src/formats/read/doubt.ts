// Questions to the user, where a file can be read in several ways.
import { type Choice, ReadError, type ReadErrorDetails, type Reading, type ReadOptions } from '../dataset.ts';

/** One way to read a file, with the options that select it. */
export interface Proposal {
  title: string;
  options: ReadOptions;
}

const MOST_CHOICES = 3;
const LINKS_SHOWN = 4;

export class Doubt extends ReadError {
  /** The likeliest first. */
  readonly proposals: Proposal[];

  constructor(cause: string, details: ReadErrorDetails, proposals: Proposal[]) {
    super(cause, details);
    this.proposals = proposals;
  }
}

/** A file that describes the nodes or modules of a network, and holds none itself. */
export class AboutNodes extends Doubt {
  constructor(cause: string, details: ReadErrorDetails = {}, proposals: Proposal[] = []) {
    super(cause, { ...details, aboutNodes: true }, proposals);
  }
}

function choiceOf({ title, options }: Proposal, { dataset: { network, names } }: Reading): Choice {
  const first = Array.from(network.weight.subarray(0, LINKS_SHOWN), (weight, e): Choice['first'][number] => [
    names[network.source[e]],
    names[network.target[e]],
    weight,
  ]);
  return { title, options, nodes: network.nodeCount, links: network.linkCount, first };
}

/** Reads the file in each proposed way, and keeps those that give a network of their own. */
export async function tryProposals(
  { proposals }: Doubt,
  given: ReadOptions,
  read: (options: ReadOptions) => Promise<Reading>,
): Promise<Choice[]> {
  const choices = new Map<string, Choice>();
  const waiting = proposals.map((proposal) => ({ ...proposal, options: { ...given, ...proposal.options } }));
  for (let tries = 0; tries < 2 * MOST_CHOICES && choices.size < MOST_CHOICES; tries++) {
    const proposal = waiting.shift();
    if (!proposal) break;
    try {
      const choice = choiceOf(proposal, await read(proposal.options));
      const key = JSON.stringify([choice.nodes, choice.links, choice.first]);
      if (!choices.has(key)) choices.set(key, choice);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      // A further doubt must not cost a second question.
      const further = error instanceof Doubt ? error.proposals.slice(0, 2) : [];
      waiting.unshift(
        ...further.map(({ title, options }) => ({
          title: `${proposal.title}. ${title}`,
          options: { ...proposal.options, ...options },
        })),
      );
    }
  }
  return [...choices.values()];
}
