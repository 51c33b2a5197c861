import { createRef, type ReactElement, useEffect, useState } from 'react';
import { openFiles, openText } from '../../state/drop.ts';

const input = createRef<HTMLInputElement>();
/** Marks the input while its files are wanted as attributes. */
const AS_ATTRIBUTES = 'data-as-attributes';

export function chooseFiles(asAttributes = false): void {
  input.current?.toggleAttribute(AS_ATTRIBUTES, asAttributes);
  input.current?.click();
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.closest('input, textarea, dialog'))) return;
  // Spreadsheets put a picture of the cells beside their text.
  const text = clipboardData.getData('text/plain');
  if (text.trim().includes('\n') || clipboardData.files.length === 0) openText(text);
  else void openFiles([...clipboardData.files]);
}

/** Files come in by the chooser, by a drop anywhere on the window, or by pasting. */
export function FileIntake(): ReactElement {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
    };
    addEventListener('dragover', onDrag, options);
    addEventListener('drop', onDrag, options);
    addEventListener('dragleave', (event) => event.relatedTarget === null && setDragging(false), options);
    addEventListener('paste', onPaste, options);
    input.current?.addEventListener('cancel', () => input.current?.removeAttribute(AS_ATTRIBUTES), options);
    return () => listening.abort();
  }, []);
  return (
    <>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])], target.hasAttribute(AS_ATTRIBUTES));
          target.removeAttribute(AS_ATTRIBUTES);
          target.value = '';
        }}
      />
      {dragging && <div className="drop-veil">Drop to open</div>}
    </>
  );
}
