import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DATA = new URL('../../../../shared/data/', import.meta.url);
let told = false;

/** The path of a file under ../shared/data, or under MODULAND_DATA if that is set; null when it is absent and its tests must skip. */
export function sharedPath(relative: string): string | null {
  const path = join(process.env.MODULAND_DATA || fileURLToPath(DATA), relative);
  if (existsSync(path)) return path;
  if (!told) console.warn(`Skipping what needs ../shared/data: ${relative} is not there.`);
  told = true;
  return null;
}
