// The stores whose parts the worker needs must be there before any panel is.
import './meaning.ts';
import './second.ts';
import { registerSW } from 'virtual:pwa-register';
import { readLink } from '../formats/link.ts';
import { messageOf } from '../workers/bridge.ts';
import { restoreTab, saveNow, startAutosave } from './autosave.ts';
import { complain, useMessages } from './messages.ts';
import { hashParameters, namedPage, useRoute } from './route.ts';
import { openSample } from './samples.ts';

/** Resolves to whether the address names a sample. */
async function followLink(): Promise<boolean> {
  try {
    const link = readLink(new Map(hashParameters()));
    if (link) await openSample(link);
    return link !== null;
  } catch (error) {
    complain(`This link cannot be followed. ${messageOf(error)}`);
    return true;
  }
}

/** A new version waits until the user asks for it, or until every tab has been closed. */
function watchForUpdates(): void {
  let asked = false;
  const update = registerSW({
    onNeedRefresh() {
      const run = (): void => {
        asked = true;
        // Where another tab has already let the new version in, there is nothing left to wait for.
        void saveNow()
          .then(() => navigator.serviceWorker.getRegistration())
          .then((found) => (found?.waiting ? update() : location.reload()));
      };
      useMessages.setState({
        update: { text: 'A new version of ModuLand is ready.', action: { label: 'Reload', run } },
      });
    },
    onNeedReload: () => asked && location.reload(),
  });
}

export async function start(): Promise<void> {
  startAutosave();
  watchForUpdates();
  addEventListener('hashchange', () => void followLink());
  if ((await followLink()) || useRoute.getState().embed) return;
  await restoreTab(namedPage() !== undefined);
}
