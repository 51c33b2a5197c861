// Naming the nodes by one of their attributes.
import { counted } from '../../engine/core/numbers.ts';
import { type Dataset, ReadError } from '../dataset.ts';
import { listed, quoted } from './wording.ts';

/** A node without a value keeps its name, and nodes with the same value add theirs, so that names stay distinct. */
export function labelled(dataset: Dataset, label: string, notices: string[]): Dataset {
  const { names: ids, attributes } = dataset;
  const usable = attributes.filter((attribute) => attribute.kind !== 'groups');
  const attribute =
    usable.find(({ name }) => name === label) ??
    usable.find(({ name }) => name.toLowerCase() === label.toLowerCase());
  if (!attribute) {
    const known =
      usable.length > 0 ? `They have ${listed(usable.map(({ name }) => name))}.` : 'They have none.';
    throw new ReadError(`The nodes have no attribute ${quoted(label)} to name them by. ${known}`, {
      option: 'label',
    });
  }
  const values = ids.map((_, v) =>
    Number.isNaN(attribute.values[v]) ? '' : String(attribute.values[v] ?? '').trim(),
  );
  const uses = new Map<string, number>();
  for (const [v, value] of values.entries()) uses.set(value || ids[v], (uses.get(value || ids[v]) ?? 0) + 1);
  const names = values.map((value, v) => {
    if (!value || uses.get(value) === 1) return value || ids[v];
    let name = `${value} (${ids[v]})`;
    while (uses.has(name)) name += '′';
    uses.set(name, 1);
    return name;
  });
  const missing = values.filter((value) => !value).length;
  if (missing > 0)
    notices.push(`Kept the name of ${counted(missing, 'node')} without a value for ${quoted(label)}.`);
  const taken = attributes.some(({ name }) => name.toLowerCase() === 'id');
  return {
    ...dataset,
    names,
    ids,
    attributes: [...attributes, { name: taken ? 'original name' : 'id', kind: 'text', values: ids }],
  };
}
