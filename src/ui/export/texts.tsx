import { Check, Copy } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { writeLink } from '../../formats/link.ts';
import { methodsParagraph } from '../../formats/write/methods.ts';
import { ATTRIBUTE } from '../../session/measure-names.ts';
import { useMeaning } from '../../state/meaning.ts';
import { copy } from '../../state/save.ts';
import { useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { shownCommand } from './shown-command.ts';

function Text({ label, text, rows }: { label: string; text: string; rows: number }): ReactElement {
  const [copied, setCopied] = useState(false);
  return (
    <div className="export-row">
      <h3>{label}</h3>
      <div className="row text">
        <textarea
          className="input text-block grow"
          aria-label={label}
          readOnly
          wrap={rows > 1 ? 'soft' : 'off'}
          rows={rows}
          value={text}
        />
        <Button
          icon={copied ? Check : Copy}
          aria-label={`Copy: ${label}`}
          onClick={() => void copy(text, 'the text').then(setCopied)}
        >
          {copied ? 'Copied' : 'Copy'}
        </Button>
      </div>
    </div>
  );
}

export function Texts(): ReactElement | null {
  const { source, shown: recipe, outcome, release } = useWork();
  const view = useView((state) => state.view);
  const testedOn = useMeaning(({ terms }) => terms.on);
  if (!source || !recipe) return null;
  const { sample } = source;
  const link =
    sample &&
    `${location.origin}${location.pathname}#${new URLSearchParams(writeLink({ sample, recipe, view }, [`${ATTRIBUTE}group`]))}`;
  return (
    <div className="stack export-texts">
      <Text label="Command" rows={1} text={shownCommand(source, recipe, testedOn)} />
      <Text label="Methods" rows={3} text={methodsParagraph(recipe, outcome.threshold, release)} />
      {link ? (
        <>
          <Text label="Link" rows={1} text={link} />
          <Text
            label="For slides"
            rows={1}
            text={`<iframe src="${`${link}&embed`.replaceAll('&', '&amp;')}" width="960" height="540" title="ModuLand"></iframe>`}
          />
        </>
      ) : (
        <p className="muted small">
          Links are for samples only, since your data stays on this computer. To share this analysis, send the
          web page or the project.
        </p>
      )}
    </div>
  );
}
