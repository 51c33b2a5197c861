// A value for each node, in the order of the nodes: Pajek's .clu and .vec, or a bare column.
import { counted } from '../../../engine/core/numbers.ts';
import { ReadError } from '../../dataset.ts';
import { toAttribute, toText } from '../columns.ts';
import { isWhole } from '../numerals.ts';
import { valuesIn } from '../pajek/index.ts';
import { outline } from '../pajek/sections.ts';
import type { AddedAttributes } from './node-lookup.ts';

export interface Values {
  name: string;
  values: string[];
  /** Whether they name classes rather than measure something. */
  classes: boolean;
}

export function untitledValues(values: string[], stem: string, isVector: boolean): Values {
  return {
    name: stem,
    values,
    classes: !isVector && values.every((value) => value === '' || isWhole(value)),
  };
}

/** The partitions and vectors of a Pajek file, or none if it holds a network. */
export function pajekValues(text: string, stem: string, isVector: boolean): Values[] {
  const { networks, values } = outline(text);
  if (networks.some(({ links }) => links.length > 0)) return [];
  return [
    ...networks.flatMap(({ vertices }) =>
      vertices ? [untitledValues(valuesIn(vertices), stem, isVector)] : [],
    ),
    ...values.map(({ kind, title, vertices }) => ({
      name: title || stem,
      values: valuesIn(vertices),
      classes: kind === 'partition',
    })),
  ];
}

export function readValues(lists: Values[], nodeCount: number): AddedAttributes {
  const fitting = lists.filter(({ values }) => values.length === nodeCount);
  if (fitting.length === 0) {
    throw new ReadError(
      `The file has ${counted(lists[0].values.length, 'value')}, but the network has ${counted(nodeCount, 'node')}. ` +
        "It needs one for each node, in the order of the network's file.",
    );
  }
  const notices = ['The values were matched to the nodes by their order.'];
  if (fitting.length < lists.length)
    notices.push(`Left out ${counted(lists.length - fitting.length, 'list')} of values of another length.`);
  const attributes = fitting.map(({ name, values, classes }) =>
    (classes ? toText : toAttribute)(name, values, nodeCount),
  );
  return { attributes, matched: nodeCount, total: nodeCount, notices };
}
