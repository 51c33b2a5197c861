import { once } from './connection.ts';
import { complain, tell } from './messages.ts';
import { currentState } from './open.ts';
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
  const files = useWork.getState().source?.files;
  if (!files) return;
  const [name, state] = [`${stem()}.moduland`, currentState()];
  await once((api) => api.writeProject(state, files)).then((blob) => download(name, blob), complain);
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
