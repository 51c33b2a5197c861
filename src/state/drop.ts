// Works out what the user means by the files they drop, choose or paste.

import { parseRecipe } from '../engine/recipe-check.ts';
import { isProject } from '../formats/project-state.ts';
import { inReadingOrder } from '../formats/read/order.ts';
import type { FileSort } from '../formats/read/sort-file.ts';
import type { SourceFile } from '../session/messages.ts';
import { messageOf } from '../workers/bridge.ts';
import { ask, withWorker } from './connection.ts';
import { complain, tell, useMessages } from './messages.ts';
import { currentState, type Opening, open, openProject, usePreview, useReplaced } from './open.ts';
import { showPage } from './route.ts';
import { recompute } from './run.ts';
import { openSecond } from './second.ts';
import { changeRecipe } from './settings.ts';
import { useWork } from './work.ts';

const COPIED_UP_TO = 3e8;

/** A copy, since a file that changes on disk can no longer be read, and the analysis may need it again. */
async function sourceOf(file: File): Promise<SourceFile> {
  return {
    name: file.name,
    blob: file.size <= COPIED_UP_TO ? await new Response(file.stream()).blob() : file,
  };
}

async function recipeIn({ blob }: SourceFile): Promise<unknown> {
  const text = blob.size < 5000 ? await blob.text() : '';
  return /^\s*\{\s*"version"[^{]*"landscape"/.test(text) ? JSON.parse(text) : null;
}

export async function attach(file: SourceFile, guessed = false): Promise<void> {
  const attached = await withWorker(async (api) => api.attach(file));
  const asNetwork = guessed
    ? { label: 'Open as a network', run: () => void open({ files: [file] }) }
    : undefined;
  if ('fault' in attached)
    return complain(
      `${file.name} could not be added. ${attached.fault.message}`,
      attached.fault.aboutNodes ? undefined : asNetwork,
    );
  const { source } = useWork.getState();
  if (!source) return;
  const { info, message, recipe } = attached;
  useWork.setState({
    source: { ...source, info, files: [...source.files, file], added: [...source.added, message] },
  });
  tell(message, recipe ? undefined : asNetwork);
  showPage('work');
  if (recipe) changeRecipe(recipe);
  recompute();
}

/** A list of the nodes may rename them and add some, so the network is read again with it. */
async function attachNodes(file: SourceFile): Promise<void> {
  const files = [...(useWork.getState().source?.files ?? []), file];
  if (await open({ files, state: currentState(), continues: true }))
    tell(useWork.getState().source?.added.at(-1) ?? '');
}

/** Opens files that came together, and deals with those that are no part of the network. */
export async function openDropped(opening: Opening): Promise<boolean> {
  if (!(await open(opening))) return false;
  const uses = useWork.getState().source?.info.files ?? [];
  const second = uses.findIndex(({ role }) => role === 'second');
  const left = uses.filter(({ role }, i) => role === 'unused' || (role === 'second' && i !== second));
  if (left.length > 0) complain(left.map(({ message }) => message).join(' '));
  if (second >= 0) await openSecond([opening.files[second]]);
  return true;
}

/** A network over the same nodes may have been meant for a comparison, and not to take the place of the first. */
function offerComparison(files: SourceFile[]): void {
  const { replaced } = useReplaced.getState();
  if (!replaced) return;
  const compare = async (): Promise<void> => {
    if (await open({ ...replaced, picked: true })) await openSecond(files);
  };
  tell(`${files[0].name} has many of the nodes of ${replaced.files[0].name}.`, {
    label: 'Compare the two',
    run: () => void compare(),
  });
}

async function receive(files: SourceFile[], asAttributes: boolean): Promise<void> {
  const isOpen = useWork.getState().source !== null;
  for (const file of files) {
    if (isProject(new Uint8Array(await file.blob.slice(0, 100).arrayBuffer()))) return openProject(file);
  }
  const recipe = files.length === 1 && (await recipeIn(files[0]));
  if (recipe) {
    if (!isOpen) throw new Error('It is a recipe. Open a network first, then drop the recipe on it.');
    changeRecipe(parseRecipe(recipe));
    return tell(`Applied the recipe in ${files[0].name}.`);
  }
  // A table of nodes that came alone is still waiting for its links.
  const { opening: waiting, fault } = usePreview.getState();
  if (waiting && fault?.aboutNodes && !waiting.continues) {
    const earlier = waiting.files.filter(({ name }) => files.every((file) => file.name !== name));
    usePreview.setState({ opening: null, fault: null });
    await openDropped({ files: [...files, ...earlier] });
    return;
  }
  const sort = (file: SourceFile): Promise<FileSort> =>
    ask((queries) => queries.drop.sort(file)).catch(() => 'network');
  const sorts = isOpen ? await Promise.all(files.map(sort)) : [];
  if (isOpen && (asAttributes || sorts.every((one) => one === 'attributes' || one === 'nodes'))) {
    for (const [i, file] of inReadingOrder(files))
      await (sorts[i] === 'nodes' ? attachNodes(file) : attach(file, !asAttributes));
    return;
  }
  if ((await openDropped({ files })) && files.length === 1 && sorts[0] === 'related') offerComparison(files);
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
