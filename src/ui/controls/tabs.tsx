import type { KeyboardEvent, ReactElement } from 'react';
import type { Choices } from './fields.tsx';

interface TabsProps<T extends string> {
  label: string;
  /** The id of the element with role "tabpanel". */
  panel: string;
  value: T;
  choices: Choices<T>;
  onChange(value: NoInfer<T>): void;
}

export function Tabs<T extends string>({
  label,
  panel,
  value,
  choices,
  onChange,
}: TabsProps<T>): ReactElement {
  const move = (event: KeyboardEvent<HTMLElement>, from: number): void => {
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + choices.length) % choices.length;
    onChange(choices[index][0]);
    event.currentTarget.parentElement?.querySelectorAll('button')[index].focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label={label}>
      {choices.map(([choice, text], index) => (
        <button
          key={choice}
          type="button"
          role="tab"
          aria-selected={choice === value}
          aria-controls={panel}
          tabIndex={choice === value ? 0 : -1}
          onClick={() => onChange(choice)}
          onKeyDown={(event) => move(event, index)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
