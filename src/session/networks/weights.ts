// One network under two conditions, as in Mihalik and Csermely (2011): a link is as strong as its ends are abundant.
import { createNetwork } from '../../engine/core/network.ts';
import { counted } from '../../engine/core/numbers.ts';
import type { Dataset } from '../../formats/dataset.ts';

/** No log ratio is larger, so values beyond it must be something else. */
const MOST_DOUBLINGS = 64;

function valuesOf({ attributes }: Dataset, name: string): Float64Array {
  const numeric = attributes.filter((attribute) => attribute.kind === 'number');
  const found = numeric.find((attribute) => attribute.name === name);
  if (found?.values.some(Number.isFinite)) return found.values;
  if (found) throw new Error(`No node of the network has a value of “${name}”.`);
  const known = numeric.map((attribute) => `“${attribute.name}”`).join(', ');
  throw new Error(`The nodes have no numeric attribute “${name}”. They have ${known || 'none'}.`);
}

function weighted(dataset: Dataset, amounts: Float64Array): Dataset {
  const { nodeCount, source, target, weight, arcs } = dataset.network;
  const mean = (e: number): number => amounts[source[e]] / 2 + amounts[target[e]] / 2;
  const kept = source.map((_, e) => e).filter((e) => weight[e] * mean(e) > 0);
  const scaled = (values: Float64Array): Float64Array => Float64Array.from(kept, (e) => values[e] * mean(e));
  const network = createNetwork(nodeCount, {
    source: kept.map((e) => source[e]),
    target: kept.map((e) => target[e]),
    weight: scaled(weight),
    arcs: arcs && { forward: scaled(arcs.forward), backward: scaled(arcs.backward) },
  });
  return { ...dataset, network };
}

/** The network weighted by each attribute, and what had to be assumed. */
export function weightByAttributes(
  dataset: Dataset,
  names: string[],
): { datasets: Dataset[]; notices: string[] } {
  const columns = names.map((name) => valuesOf(dataset, name));
  const logarithms = columns.some((values) => values.some((value) => value < 0));
  const notices = [
    logarithms
      ? 'Some values are negative, so all count as log₂: each link’s weight is multiplied by the mean of 2 to the power of its nodes’ values.'
      : 'Each link’s weight is multiplied by the mean of its nodes’ values.',
  ];
  const datasets = columns.map((values, i) => {
    const known = values.filter(Number.isFinite).sort();
    if (logarithms && known.some((value) => Math.abs(value) > MOST_DOUBLINGS))
      throw new Error(
        `“${names[i]}” cannot weight links. With negative values both attributes count as log₂, and it has one beyond ±${MOST_DOUBLINGS}.`,
      );
    const median = (known[(known.length - 1) >> 1] + known[known.length >> 1]) / 2;
    const filled = values.map((value) => (Number.isFinite(value) ? value : median));
    const result = weighted(dataset, logarithms ? filled.map((value) => 2 ** value) : filled);
    const missing = values.length - known.length;
    const lost = dataset.network.linkCount - result.network.linkCount;
    if (missing > 0) notices.push(`${counted(missing, 'node')} without “${names[i]}” got its median.`);
    if (lost > 0)
      notices.push(`Under “${names[i]}”, ${counted(lost, 'link')} between nodes of value 0 fell away.`);
    return result;
  });
  return { datasets, notices };
}
