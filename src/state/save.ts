import { once } from './connection.ts';
import { useHeld } from './life.ts';
import { useLives } from './lives.ts';
import { complain, tell } from './messages.ts';
import { asOpening } from './open.ts';
import { useWork } from './work.ts';

/** The open file's name without its endings, to name exports after. */
export function stem(): string {
  const name = useWork.getState().source?.files[0].name ?? '';
  return name.replace(/(\.[a-z]\w{0,7}){1,2}$/i, '') || 'network';
}

export function download(name: string, content: Blob | string): void {
  const type = name.endsWith('.svg')
    ? 'image/svg+xml'
    : name.endsWith('.png')
      ? 'image/png'
      : 'application/octet-stream';
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 30_000);
}

export async function saveProject(): Promise<void> {
  const life = useLives.getState().current;
  if (!life) return;
  // Should the worker fail, the pieces that it gave last are still worth saving.
  await life.snapshot(life.runner.hasModules).catch(() => {});
  if (!life.isOpen) return;
  if (useHeld.getState().tooLarge)
    tell(
      'The result is over 1 GB, so the project leaves it out and will compute it again when it is opened.',
    );
  const [name, saved] = [`${stem()}.moduland`, asOpening()];
  await once((api) => api.writeProject(saved)).then((blob) => download(name, blob), complain);
}

export async function copy(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`Copied ${what}.`);
    return true;
  } catch {
    complain('The browser did not allow copying.', {
      label: 'Save as a file',
      run: () => download(`${stem()}.txt`, text),
    });
    return false;
  }
}
