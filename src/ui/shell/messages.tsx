import { X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useMessages } from '../../state/messages.ts';
import { Button, IconButton } from '../controls/button.tsx';

type Kind = keyof ReturnType<typeof useMessages.getState>;

const NEWS_MS = 10_000;

function Message({ kind }: { kind: Kind }): ReactElement | null {
  const message = useMessages((messages) => messages[kind]);
  useEffect(() => {
    if (kind !== 'news' || !message || message.stays) return;
    const timer = setTimeout(() => useMessages.setState({ news: null }), NEWS_MS);
    return () => clearTimeout(timer);
  }, [kind, message]);
  if (!message) return null;
  const { text, action } = message;
  const dismiss = (): void => useMessages.setState({ [kind]: null });
  const bad = kind === 'error' || kind === 'unsaved';
  return (
    <div className={`message note row ${bad ? 'error' : 'plain'}`} role={bad ? 'alert' : undefined}>
      <p className="grow">{text}</p>
      {action && (
        <Button
          onClick={() => {
            dismiss();
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}

export function Messages(): ReactElement {
  return (
    <div className="messages">
      <Message kind="error" />
      <Message kind="unsaved" />
      <div className="stack" aria-live="polite">
        <Message kind="news" />
        <Message kind="update" />
      </div>
    </div>
  );
}
