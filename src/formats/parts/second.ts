import { isText, listOf, oneOf, orNull, type SavedPart, shaped } from '../saved-part.ts';
import { isStoredNetwork, type StoredNetwork } from '../stored-network.ts';

/** A second network as it was read, so that a later reader cannot change it. */
export interface SecondNetwork {
  kind: 'network';
  /** That of its file. */
  name: string;
  network: StoredNetwork;
  names: string[];
  ids: string[] | null;
  /** How it was read, and what was left out. */
  notices: string[];
}

/** The open network, weighted in turn by two numeric attributes of its nodes. */
export interface TwoWeights {
  kind: 'weights';
  first: string;
  second: string;
}

export type Second = SecondNetwork | TwoWeights | null;

const isShapedAsNetwork = shaped({
  kind: oneOf('network'),
  name: isText,
  network: isStoredNetwork,
  names: listOf(isText),
  ids: orNull(listOf(isText)),
  notices: listOf(isText),
});

function isSound({ network, names, ids }: SecondNetwork): boolean {
  return [names, ids ?? names].every(({ length }) => length === network.nodeCount);
}

const isWeights = shaped({ kind: oneOf('weights'), first: isText, second: isText });

export const SECOND: SavedPart<Second> = {
  name: 'second',
  initial: null,
  accepts: orNull(
    (value) => isWeights(value) || (isShapedAsNetwork(value) && isSound(value as SecondNetwork)),
  ),
  undo: 'the change of the second network',
};
