import { readFile } from 'node:fs/promises';
import type { Dataset } from '../../formats/dataset.ts';
import { readNetwork } from '../../formats/read.ts';

export async function loadFile(path: string | URL): Promise<Dataset> {
  return (await readNetwork(await readFile(path), String(path))).dataset;
}

/** One of the networks in public/samples, such as "karate". */
export function loadSample(name: string): Promise<Dataset> {
  return loadFile(new URL(`../../../public/samples/${name.replace(/\.net$/, '')}.net`, import.meta.url));
}
