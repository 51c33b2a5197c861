// The readings of a doubtful file, each chosen with one click.
import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { Choice } from '../../formats/dataset.ts';

export function Choices({
  choices,
  onChoose,
}: {
  choices: Choice[];
  onChoose(choice: Choice): void;
}): ReactElement {
  return (
    <fieldset className="choices" aria-label="Possible readings">
      {choices.map((choice, i) => {
        const { title, nodes, links, first } = choice;
        const weighted = first.some(([, , weight]) => weight !== 1);
        return (
          <button
            key={title}
            type="button"
            className="choice"
            data-first-focus={i === 0 || undefined}
            onClick={() => onChoose(choice)}
          >
            <b>{title}</b>
            <span className="choice-counts">
              {counted(nodes, 'node')}, {counted(links, 'link')}
            </span>
            <span className="choice-links muted small">
              {first.map(([source, target, weight]) => (
                <span key={`${source}\n${target}`} className="clip">
                  {source} – {target}
                  {weighted && ` (${Number(weight.toPrecision(4))})`}
                </span>
              ))}
              {links > first.length && '…'}
            </span>
          </button>
        );
      })}
    </fieldset>
  );
}
