import { type ModuleMean, moduleMeans } from '../../engine/meaning/means.ts';
import { isSignificant } from '../../engine/meaning/statistics.ts';
import type { Attribute } from '../../formats/dataset.ts';
import type { SessionContext } from '../hierarchy.ts';
import type { Layer } from '../layer.ts';
import { testedAttributes } from './choices.ts';

export type Numeric = Extract<Attribute, { kind: 'number' }>;

export function numericAttributes(context: SessionContext): Numeric[] {
  return testedAttributes(context).filter((attribute) => attribute.kind === 'number');
}

const kept = new WeakMap<number[][], WeakMap<Numeric, ModuleMean[]>>();

/** Over each module's members. */
export async function meansOf(layer: Layer, attribute: Numeric): Promise<ModuleMean[]> {
  const members = await layer.members();
  const known = kept.get(members) ?? new WeakMap<Numeric, ModuleMean[]>();
  const means = known.get(attribute) ?? moduleMeans(attribute.values, members);
  kept.set(members, known.set(attribute, means));
  return means;
}

/** Null where the module does not stand out. */
export function standing({ z, logQ }: ModuleMean): 'high' | 'low' | null {
  return isSignificant(logQ) ? (z > 0 ? 'high' : 'low') : null;
}
