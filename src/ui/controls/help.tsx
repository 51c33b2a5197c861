import { Info } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';

/** An explanation that opens in place, so it works by touch and keyboard too. It belongs in a `.field-head`. */
export function Help({ text }: { text: string }): ReactElement {
  const [open, setOpen] = useState(false);
  const id = useId();
  return (
    <>
      <button
        type="button"
        className="help-button"
        aria-label="Explain"
        aria-describedby={id}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Info size={13} aria-hidden />
      </button>
      <span id={id} className="help-text" hidden={!open}>
        {text}
      </span>
    </>
  );
}
