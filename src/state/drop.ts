// Works out what the user means by the files they drop, choose or paste.
import { parseRecipe } from '../engine/recipe-check.ts';
import { isProject } from '../formats/project-state.ts';
import type { SourceFile } from '../session/messages.ts';
import { messageOf } from '../workers/bridge.ts';
import { once, session, withWorker } from './connection.ts';
import { complain, tell, useMessages } from './messages.ts';
import { open } from './open.ts';
import { showPage } from './route.ts';
import { recompute } from './run.ts';
import { changeRecipe } from './settings.ts';
import { useWork } from './work.ts';

const COPIED_UP_TO = 3e8;
const COMPANION = /\.(cxl|cxb|clu|vec|gmt)$|node|group|attr|vertic|truth|meta|label/i;

/** A copy, since a file that changes on disk can no longer be read, and the analysis may need it again. */
async function sourceOf(file: File): Promise<SourceFile> {
  return {
    name: file.name,
    blob: file.size <= COPIED_UP_TO ? await new Response(file.stream()).blob() : file,
  };
}

async function recipeIn({ blob }: SourceFile): Promise<unknown> {
  const text = blob.size < 2000 ? await blob.text() : '';
  return /^\s*\{\s*"version"[^[]*"landscape"[^[]*$/.test(text) ? JSON.parse(text) : null;
}

export async function attach(file: SourceFile, guessed = false): Promise<void> {
  const attached = await withWorker(async (api) => api.attach(file));
  if ('fault' in attached) return complain(`${file.name} could not be added. ${attached.fault.message}`);
  const { source } = useWork.getState();
  if (!source) return;
  const { info, message, recipe } = attached;
  useWork.setState({
    source: { ...source, info, files: [...source.files, file], added: [...source.added, message] },
  });
  tell(
    message,
    guessed && !recipe ? { label: 'Open as a network', run: () => void open({ files: [file] }) } : undefined,
  );
  showPage('work');
  if (recipe) changeRecipe(recipe);
  recompute();
}

async function receive(files: SourceFile[], asAttributes: boolean): Promise<void> {
  const isOpen = useWork.getState().source !== null;
  for (const file of files) {
    if (!isProject(new Uint8Array(await file.blob.slice(0, 100).arrayBuffer()))) continue;
    await open(await once((api) => api.readProject(file)));
    return;
  }
  const recipe = files.length === 1 && (await recipeIn(files[0]));
  if (recipe) {
    if (!isOpen) throw new Error('It is a recipe. Open a network first, then drop the recipe on it.');
    changeRecipe(parseRecipe(recipe));
    return tell(`Applied the recipe in ${files[0].name}.`);
  }
  const belongs = (file: SourceFile): Promise<boolean> =>
    session((remote) => remote.belongs(file)).catch(() => false);
  if (isOpen && (asAttributes || (await Promise.all(files.map(belongs))).every(Boolean))) {
    for (const file of files) await attach(file, !asAttributes);
    return;
  }
  const rank = ({ name }: SourceFile): number =>
    /\.cxg$|edge|link/i.test(name) && !/\.cx[lb]$/i.test(name) ? 0 : COMPANION.test(name) ? 2 : 1;
  await open({ files: files.toSorted((a, b) => rank(a) - rank(b) || b.blob.size - a.blob.size) });
}

export async function openFiles(files: File[], asAttributes = false): Promise<void> {
  if (files.length === 0) return;
  useMessages.setState({ error: null });
  try {
    await receive(await Promise.all(files.map(sourceOf)), asAttributes);
  } catch (error) {
    complain(`${files[0].name} could not be opened. ${messageOf(error)}`);
  }
}

export function openText(text: string): void {
  if (text.trim()) void openFiles([new File([text], 'Pasted text')]);
}
