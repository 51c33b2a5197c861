import type { Network } from '../../engine/core/network.ts';
import { Pipeline } from '../../engine/pipeline.ts';
import { PRESETS } from '../../engine/recipe.ts';
import type { Dataset } from '../../formats/dataset.ts';
import { readNetwork } from '../../formats/read.ts';
import { type Trace, type TraceChoices, traceMethod } from '../trace/index.ts';
import { type AutoSteps, traceAuto } from './auto.ts';
import { type Ground, groundFor, type Painting, painter } from './painting.ts';

/** A network to teach on. */
export interface Subject extends Ground {
  network: Network;
  names: string[];
  /** The link to start from until the user picks one. */
  highest: number;
  auto: AutoSteps;
}

export interface Lesson extends Subject {
  trace: Trace;
  /** One for each frame of the merging, and one for each level, on the original nodes. */
  merges: Painting[];
  levels: Painting[];
}

export async function prepareSubject(source: Dataset | File): Promise<Subject> {
  const { network, names } =
    source instanceof File
      ? (await readNetwork(new Uint8Array(await source.arrayBuffer()), source.name)).dataset
      : source;
  const { strengths, tops } = await new Pipeline(network).hills(PRESETS.classic);
  return {
    network,
    names,
    highest: tops[0],
    auto: await traceAuto(network),
    ...groundFor(network, strengths),
  };
}

export function makeLesson(subject: Subject, choices: TraceChoices): Lesson {
  const trace = traceMethod(subject.network, choices, (v) => subject.positions[2 * v]);
  const paint = painter(subject);
  const merges: Painting[] = [];
  for (const { strengths } of trace.merging.frames) merges.push(paint(strengths, merges.at(-1) ?? null));
  const levels = merges.slice(-1);
  for (const { projected } of trace.levels.slice(1)) levels.push(paint(projected, levels[levels.length - 1]));
  return { ...subject, trace, merges, levels };
}
