// From a draft to a dataset, by the rules that all formats share.
import { degree } from '../../engine/core/network.ts';
import { counted, sum } from '../../engine/core/numbers.ts';
import { networkFromRecords, type RecordReport } from '../../engine/core/records.ts';
import { type Dataset, ReadError } from '../dataset.ts';
import { toAttribute, toText } from './columns.ts';
import { Doubt } from './doubt.ts';
import type { Draft } from './draft.ts';
import { checkLimit } from './limits.ts';
import { dropLightLinks, keepLargestComponent } from './subset.ts';
import { quoted } from './wording.ts';

/** A node's label, or failing that its id, with a number added where two would be the same. */
function distinctNames({ ids, labels, notices, idsRepeat }: Draft): string[] {
  if (labels.length === 0 && !idsRepeat && !ids.includes('')) return ids;
  const names = ids.map((id, node) => labels[node]?.trim() || id.trim() || 'unnamed');
  const unnamed = ids.filter((id, node) => !labels[node]?.trim() && (!id.trim() || labels[node] === ''));
  if (unnamed.length > 0)
    notices.push(`Made up a name for ${counted(unnamed.length, 'node')} with an empty label.`);
  const taken = new Set(names);
  if (taken.size === names.length) return names;
  const copies = new Map<string, number>();
  let first: string | undefined;
  const distinct = names.map((name) => {
    let copy = (copies.get(name) ?? 0) + 1;
    while (copy > 1 && taken.has(`${name} (${copy})`)) copy++;
    copies.set(name, copy);
    if (copy === 1) return name;
    first ??= `${name} (${copy})`;
    return `${name} (${copy})`;
  });
  notices.push(
    `Numbered ${counted(names.length - taken.size, 'node')} with the same label as another, as in ${quoted(first ?? '')}, to keep them apart.`,
  );
  return distinct;
}

function positionsOf({ ids, x, y, notices }: Draft): Float32Array | null {
  if (x.length === 0) return null;
  const positions = new Float32Array(2 * ids.length).map((_, i) => (i & 1 ? y : x)[i >> 1] ?? Number.NaN);
  const isPlaced = (v: number): boolean => Number.isFinite(positions[2 * v] + positions[2 * v + 1]);
  const placed = [...ids.keys()].filter(isPlaced);
  // Several programs write 0, 0 for every node when they have no layout.
  if (placed.every((v) => x[v] === x[placed[0]] && y[v] === y[placed[0]])) return null;
  const missing = ids.length - placed.length;
  if (missing === 0) return positions;
  if (missing > placed.length) {
    notices.push(`Ignored the coordinates, as ${counted(missing, 'node has', 'nodes have')} none.`);
    return null;
  }
  const centre = [0, 1].map((axis) => sum(placed.map((v) => positions[2 * v + axis])) / placed.length);
  for (const v of ids.keys()) if (!isPlaced(v)) positions.set(centre, 2 * v);
  notices.push(`Placed ${counted(missing, 'node')} without coordinates in the middle of the file's layout.`);
  return positions;
}

function recordNotices(report: RecordReport, absolute: boolean): string[] {
  const { loops, zeros, negatives, repeats, mirrored } = report;
  const negative = `${counted(negatives, 'link')} with a negative weight`;
  return [
    mirrored && 'Every link is listed in both directions with the same weight, so each counts once.',
    repeats > 0 && `Merged ${counted(repeats, 'repeated or opposite link')}, adding up the weights.`,
    loops > 0 && `Left out ${counted(loops, 'loop')} (a link from a node to itself).`,
    zeros > 0 && `Left out ${counted(zeros, 'link')} with weight zero.`,
    negatives > 0 &&
      (absolute
        ? `Used the absolute value for ${negative}.`
        : `Left out ${negative}. Choose absolute values to keep such links.`),
  ].filter((notice) => notice !== false);
}

function noLinks({ records, ids }: Draft, { negatives }: RecordReport): ReadError {
  if (negatives > 0) {
    return new Doubt('No links are left, as none has a positive weight.', { option: 'absolute' }, [
      { title: 'Negative weights by their size', options: { absolute: true } },
    ]);
  }
  if (records.count > 0) return new ReadError('No links are left: each is a loop or has weight zero.');
  return new ReadError(
    ids.length > 0 ? `The file has ${counted(ids.length, 'node')} but no links.` : 'The file has no links.',
  );
}

export function toDataset(draft: Draft): Dataset {
  const { options, ids } = draft;
  const { network, report } = networkFromRecords(ids.length, draft.records, options);
  draft.preview.settings.directed = options.directed ?? report.directed;
  // A symmetric matrix has each negative link twice.
  if (report.mirrored && report.negatives % 2 === 0) report.negatives /= 2;
  draft.treatment.negatives = report.negatives;
  draft.treatment.directed = !report.mirrored && draft.records.directed.includes(1);
  draft.preview.settings.absolute = options.absolute ?? false;
  if (network.linkCount === 0) throw noLinks(draft, report);
  if (!Number.isFinite(sum(network.weight))) throw new ReadError('The weights are too large to add up.');
  checkLimit('cells', draft.columns.size * ids.length);
  draft.notices.push(...recordNotices(report, options.absolute ?? false));
  return {
    network,
    names: distinctNames(draft),
    positions: positionsOf(draft),
    ...(draft.kinds && { kinds: draft.kinds }),
    attributes: [...draft.columns].map(([name, column]) =>
      (draft.categories.has(name) ? toText : toAttribute)(name, column, ids.length),
    ),
  };
}

/** Applies the options that keep only part of a network. */
export function trim(whole: Dataset, { options, notices, preview }: Draft): Dataset {
  const { minWeight, largestComponent = false } = options;
  Object.assign(preview.settings, { largestComponent }, minWeight === undefined ? {} : { minWeight });
  let dataset = whole;
  if (minWeight) {
    dataset = { ...whole, network: dropLightLinks(whole.network, minWeight) };
    const dropped = whole.network.linkCount - dataset.network.linkCount;
    if (dataset.network.linkCount === 0) {
      throw new ReadError(`No links are left, as all weigh less than ${minWeight}.`, { option: 'minWeight' });
    }
    if (dropped > 0) notices.push(`Left out ${counted(dropped, 'link')} with a weight under ${minWeight}.`);
  }
  if (largestComponent) {
    const before = dataset.network;
    dataset = keepLargestComponent(dataset);
    const nodes = before.nodeCount - dataset.network.nodeCount;
    const links = before.linkCount - dataset.network.linkCount;
    if (nodes > 0) {
      notices.push(
        `Left out ${counted(nodes, 'node')} and ${counted(links, 'link')} outside the largest component.`,
      );
    }
  }
  let lone = 0;
  for (let v = 0; v < dataset.network.nodeCount; v++) if (degree(dataset.network, v) === 0) lone++;
  if (lone > 0) notices.push(`${counted(lone, 'node has', 'nodes have')} no links and will be in no module.`);
  return dataset;
}
