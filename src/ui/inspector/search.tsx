import { type KeyboardEvent, type ReactElement, useEffect, useId, useState } from 'react';
import { shorten } from '../../graph/drawing/text.ts';
import { NO_COLOUR } from '../../graph/palette.ts';
import { select, selectModule } from '../../state/view.ts';
import { Swatch } from '../controls/swatch.tsx';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';

export function Search(): ReactElement {
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const [entered, setEntered] = useState(false);
  const id = useId();
  const answer = useAnswer(
    async (queries) => (text.trim() ? { ...(await queries.search.find(text)), text } : null),
    text,
  );
  const found = text.trim() ? answer : null;
  const options = [
    ...(found?.nodes ?? []).map(({ node, name, main, by }) => ({
      name,
      kind: by ?? 'node',
      colour: main?.colour ?? NO_COLOUR,
      choose: () => select({ kind: 'node', node }, true),
    })),
    ...(found?.modules ?? []).map(({ key, name, colour }) => ({
      name,
      kind: 'module',
      colour,
      choose: () => selectModule(key, false, true),
    })),
  ];
  const choose = (i: number): void => {
    options[i]?.choose();
    setText('');
  };
  // Enter can come before the answer to the last letter typed.
  useEffect(() => {
    if (!entered || found?.text !== text) return;
    setEntered(false);
    if (options.length > 0) choose(active);
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key];
    if (step !== undefined) setActive((active + step) % options.length || 0);
    else if (event.key === 'Enter') setEntered(text.trim() !== '');
    else if (event.key === 'Escape') setText('');
    else return;
    event.preventDefault();
  };
  return (
    <div className="search">
      <input
        className="input"
        role="combobox"
        aria-label="Search by name"
        placeholder="Search names and attributes"
        autoComplete="off"
        aria-expanded={options.length > 0}
        aria-controls={options.length > 0 ? id : undefined}
        aria-activedescendant={options.length > 0 ? `${id}-${active}` : undefined}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      {found && (
        <div className="search-results">
          <div id={id} role="listbox" aria-label="Found" hidden={options.length === 0}>
            {[...options.entries()].map(([i, { name, kind, colour }]) => (
              <button
                key={i}
                type="button"
                id={`${id}-${i}`}
                role="option"
                tabIndex={-1}
                aria-selected={i === active}
                className="ref"
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => choose(i)}
              >
                <Swatch colour={colour} />
                <span className="clip grow">{name}</span>
                <span className="amount clip" title={kind}>
                  {shorten(kind, 26)}
                </span>
              </button>
            ))}
          </div>
          {found.total === 0 && <p className="muted small">No name or attribute contains this.</p>}
          {found.total > options.length && (
            <p className="muted small">and {whole(found.total - options.length)} more</p>
          )}
        </div>
      )}
    </div>
  );
}
