// What the open result is compared with: a second network, two weightings, or a pinned result.
import { create } from 'zustand';
import type { ReadOptions } from '../formats/dataset.ts';
import { PIN, type Pin } from '../formats/parts/pin.ts';
import { SECOND, type Second } from '../formats/parts/second.ts';
import type { SourceFile } from '../session/messages.ts';
import { messageOf, wasCancelled } from '../workers/bridge.ts';
import { ask } from './connection.ts';
import { showTab } from './inspector-tab.ts';
import { complain, useMessages } from './messages.ts';
import { keep } from './parts.ts';
import { useWork } from './work.ts';

export const useSecond = create<{ second: Second; pin: Pin | null }>(() => ({ second: null, pin: null }));
keep(useSecond, 'second', SECOND, (queries, second) => queries.networks.set(second));
keep(useSecond, 'pin', PIN, (queries, pin) => queries.comparison.setPin(pin));
useSecond.subscribe(({ second }) => second && import('./side-drawings.ts').catch(complain));

export function titlesOf(second: NonNullable<Second>): [string, string] {
  if (second.kind === 'weights') return [`Weighted by ${second.first}`, `Weighted by ${second.second}`];
  const first = useWork.getState().source?.files[0].name ?? '';
  return first === second.name ? [`${first} (first)`, `${first} (second)`] : [first, second.name];
}

/** Opens a network beside the open one. If it cannot be read or compared, nothing changes. */
export async function openSecond(files: SourceFile[], reading: ReadOptions = {}): Promise<void> {
  useMessages.setState({ error: null, news: null });
  try {
    const second = await ask(async (queries) => queries.networks.read(files, reading));
    if ('fault' in second) throw new Error(second.fault.message);
    useSecond.setState({ second });
    showTab('compare');
  } catch (error) {
    if (!wasCancelled(error)) complain(`${files[0].name} could not be compared. ${messageOf(error)}`);
  }
}

export async function weightBy(first: string, second: string): Promise<void> {
  useMessages.setState({ error: null });
  await ask(async (queries) => queries.networks.checkWeights(first, second)).then(
    () => useSecond.setState({ second: { kind: 'weights', first, second } }),
    complain,
  );
}

export function closeSecond(): void {
  useSecond.setState({ second: null });
}
