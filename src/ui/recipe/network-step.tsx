import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { currentState, usePreview } from '../../state/open.ts';
import { useWork } from '../../state/work.ts';
import { chooseFiles } from '../shell/file-intake.tsx';
import { Step } from './step.tsx';

export function NetworkStep(): ReactElement | null {
  const source = useWork((work) => work.source);
  if (!source) return null;
  const { info, files, added, sample } = source;
  const preview = (): void =>
    usePreview.setState({ opening: { files, state: currentState(), continues: true }, fault: null });
  return (
    <Step title="Network" result={`${counted(info.nodes, 'node')}, ${counted(info.links, 'link')}`}>
      <p className="muted small">{[info.description, ...added.slice(sample ? 1 : 0)].join(' ')}</p>
      {info.notices.length > 0 && (
        <ul className="note small stack" aria-label="Merged or left out">
          {info.notices.map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
      <div className="row wrap links small">
        <button type="button" className="link" onClick={preview}>
          Reading options
        </button>
        <button
          type="button"
          className="link"
          title="A node table, a .clu file or a list of groups"
          onClick={() => chooseFiles(true)}
        >
          Add attributes
        </button>
      </div>
    </Step>
  );
}
