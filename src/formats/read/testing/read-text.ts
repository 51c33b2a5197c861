import { type Dataset, ReadError, type Reading, type ReadOptions } from '../../dataset.ts';
import { readNetwork } from '../../read.ts';

export function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** Reads under a name without an extension, so that only the content can tell the format. */
export function read(content: string | Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  return readNetwork(bytesOf(content), 'file', options);
}

/** The links as sorted text: "a-b" for weight 1, otherwise "a-b:2". */
export function linksOf({ network, names }: Dataset): string {
  const links = Array.from(network.weight, (weight, e) => {
    const ends = [names[network.source[e]], names[network.target[e]]].sort().join('-');
    return weight === 1 ? ends : `${ends}:${weight}`;
  });
  return links.sort().join(' ');
}

export async function links(content: string | Uint8Array, options: ReadOptions = {}): Promise<string> {
  return linksOf((await read(content, options)).dataset);
}

export async function refusal(content: string | Uint8Array, options: ReadOptions = {}): Promise<ReadError> {
  const outcome = await read(content, options).catch((error: unknown) => error);
  if (outcome instanceof ReadError) return outcome;
  if (outcome instanceof Error) throw outcome;
  throw new Error(`The file was read, as ${linksOf((outcome as Reading).dataset)}`);
}

export function valuesOf({ attributes }: Pick<Dataset, 'attributes'>): Record<string, unknown[]> {
  return Object.fromEntries(attributes.map((a) => [a.name, a.kind === 'groups' ? a.members : [...a.values]]));
}
