import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { IconButton } from './button.tsx';

interface DialogProps {
  title: string;
  className?: string;
  children: ReactNode;
  onClose(): void;
}

/** Open for as long as it is rendered. The browser's own dialog keeps the focus inside and handles Escape. */
export function Dialog({ title, className = '', children, onClose }: DialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('[data-first-focus]')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      className={`dialog ${className}`}
      aria-labelledby={id}
      // React passes the closing of a dialog on to the one that it was opened from.
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <header className="row">
        <h2 id={id} className="grow clip">
          {title}
        </h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <div className="stack dialog-body">{children}</div>
    </dialog>
  );
}
