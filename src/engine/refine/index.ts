import type { Modules } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { rowSums } from '../core/sparse.ts';
import { type Task, within } from '../core/task.ts';
import { Beliefs } from './beliefs.ts';
import { gatherEvidence } from './evidence.ts';
import { fit } from './fit.ts';
import { gradeStrengths } from './grade.ts';
import { findSeeds } from './seeds.ts';
import { nodeSignatures } from './signatures.ts';

/**
 * Refits the hills to the links, with a model in which a link either stays in a module of both its ends or falls
 * by chance. Each node keeps its total strength. docs/auto.md describes the steps.
 */
export function* refine(network: Network, hills: Modules, { detail }: { detail: number }): Task<Modules> {
  if (network.linkCount === 0) return { strengths: hills.strengths, notices: [] };
  const evidence = yield* within(gatherEvidence(network), 0, 0.1);
  const signature = yield* within(nodeSignatures(evidence), 0.1, 0.12);
  const seeds = yield* within(findSeeds(evidence, hills.strengths, signature), 0.12, 0.15);
  const beliefs = new Beliefs(seeds, evidence.volume);
  yield 0.15;
  const survey = yield* within(fit(evidence, beliefs, signature, detail), 0.15, 0.95);
  const strengths = yield* within(
    gradeStrengths(evidence, beliefs, survey, rowSums(hills.strengths)),
    0.95,
    1,
  );
  return { strengths, notices: [] };
}
