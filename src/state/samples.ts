import type { Link } from '../formats/link.ts';
import type { SourceFile } from '../session/messages.ts';
import { messageOf } from '../workers/bridge.ts';
import { complain } from './messages.ts';
import { open } from './open.ts';
import { SAMPLES } from './sample-list.ts';

async function fetchFile(name: string): Promise<SourceFile> {
  const response = await fetch(`samples/${name}`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return { name, blob: await response.blob() };
}

export async function openSample(link: Pick<Link, 'sample'> & Partial<Link>): Promise<void> {
  const sample = SAMPLES.find(({ id }) => id === link.sample);
  if (!sample) return complain(`There is no sample called "${link.sample}".`);
  try {
    const names = [`${sample.id}.net`, ...(sample.groups ? [`${sample.id}.groups.tsv`] : [])];
    await open({ files: await Promise.all(names.map(fetchFile)), state: link, picked: true });
  } catch (error) {
    complain(`The sample could not be loaded. ${messageOf(error)}`, {
      label: 'Try again',
      run: () => void openSample(link),
    });
  }
}
