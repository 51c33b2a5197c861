import { type ReactElement, useState } from 'react';
import { openText } from '../../state/drop.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';

export function PasteDialog({ onClose }: { onClose(): void }): ReactElement {
  const [text, setText] = useState('');
  return (
    <Dialog title="Paste links" onClose={onClose}>
      <label className="stack">
        A link on each line: two names and, if you like, a weight. Cells copied from a spreadsheet work too.
        <textarea
          className="input text-block"
          rows={10}
          data-first-focus
          spellCheck={false}
          placeholder={'oak,beetle,3\noak,moth,1\nmoth,bat,2'}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row actions">
        <Button
          className="primary"
          disabled={!text.trim()}
          onClick={() => {
            onClose();
            openText(text);
          }}
        >
          Find modules
        </Button>
      </div>
    </Dialog>
  );
}
