// The Gene Ontology sets that come with the app. They are fetched only when the user asks for them.
import { SHIPPED_CREDIT, SHIPPED_SETS } from '../formats/sets/shipped.ts';
import { attach } from './drop.ts';
import { changeTerms } from './meaning.ts';
import { tell } from './messages.ts';
import { useWork } from './work.ts';

/** Of yeast's standard names, which look the same, about a fifth are human symbols too. */
const HUMAN_PART = 0.5;
const FEWEST_NAMES = 10;

async function fetched(file: string): Promise<Blob> {
  const response = await fetch(`sets/${file}`).catch(() => null);
  if (!response?.ok)
    throw new Error('The Gene Ontology sets could not be loaded. They need a connection the first time.');
  return response.blob();
}

export async function looksHuman(names: string[]): Promise<boolean> {
  const most = (test: (name: string) => boolean): boolean =>
    names.filter(test).length >= HUMAN_PART * names.length;
  if (names.length < FEWEST_NAMES || !most((name) => /^[A-Z][A-Z\d-]{1,9}$/.test(name))) return false;
  const symbols = new Set((await (await fetched('human-genes.txt')).text()).split(/\s+/));
  return most((name) => symbols.has(name));
}

/** Adds the sets to the open network, and names its modules after them. */
export async function addShippedSets(): Promise<void> {
  const network = useWork.getState().source?.files[0];
  const files = await Promise.all(
    SHIPPED_SETS.map(async ({ file, name }) => ({ name, file: { name: file, blob: await fetched(file) } })),
  );
  for (const { name, file } of files) {
    const { source } = useWork.getState();
    if (!source || source.files[0] !== network) return;
    if (!source.info.attributes.some((attribute) => attribute.name === name)) await attach(file);
  }
  changeTerms({ naming: true });
  tell(`Modules now go by their best term; the Terms tab has the evidence. ${SHIPPED_CREDIT}`);
}
