import './export.css';
import { type ReactElement, type ReactNode, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { GROUPS } from '../../session/export-source.ts';
import { saveProject } from '../../state/save.ts';
import { useWork } from '../../state/work.ts';
import { messageOf } from '../../workers/bridge.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Segments, Select } from '../controls/fields.tsx';
import { useAnswer } from '../use-answer.ts';
import { savePng, saveResult, saveSvg } from './files.ts';
import { Texts } from './texts.tsx';

const SCALES = ['1', '2', '3', '4'].map((scale) => [scale, `${scale}×`] as const);

function Row({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="export-row" aria-label={title}>
      <h3>{title}</h3>
      <div className="row wrap">{children}</div>
    </section>
  );
}

export function ExportDialog({ onClose }: { onClose(): void }): ReactElement {
  const levels = useWork((work) => work.levels) ?? [];
  const [level, setLevel] = useState(useWork.getState().picture?.level ?? 0);
  const offers = useAnswer((queries) => queries.exports.offers()) ?? [];
  const [scale, setScale] = useState('2');
  const [writing, setWriting] = useState<string | null>(null);
  const [failure, setFailure] = useState('');
  const saver = (label: string, about: string, save: () => Promise<unknown>): ReactElement => {
    const run = (): void => {
      setWriting(label);
      setFailure('');
      save()
        .catch((error: unknown) => setFailure(`${label} could not be saved. ${messageOf(error)}`))
        .finally(() => setWriting(null));
    };
    return (
      <Button key={label} title={about} onClick={run}>
        {label}
        {writing === label && <progress aria-label="Writing" />}
      </Button>
    );
  };
  return (
    <Dialog title="Export" onClose={onClose}>
      {failure && (
        <p className="note error" role="alert">
          {failure}
        </p>
      )}
      <Row title="Figure">
        {saver('SVG', 'The drawing as on screen, with a legend', saveSvg)}
        {saver('PNG', 'The drawing as on screen, with a legend', () => savePng(Number(scale)))}
        <Segments label="PNG size" value={scale} choices={SCALES} onChange={setScale} />
        <span className="muted small">As on screen, with a legend.</span>
      </Row>
      {levels.length > 1 && (
        <div className="export-level">
          <Select
            label="Level"
            value={String(level)}
            choices={levels.map(({ modules }, i) => [String(i), `${i}: ${counted(modules, 'module')}`])}
            onChange={(chosen) => setLevel(Number(chosen))}
          />
        </div>
      )}
      {GROUPS.slice(1).map((title) => (
        <Row key={title} title={title}>
          {title === 'For later' &&
            saver('Project', 'The network, recipe, positions and names in one file', saveProject)}
          {offers
            .filter(({ group }) => group === title)
            .map((file) => saver(file.label, file.about, () => saveResult(file.kind, { level })))}
        </Row>
      ))}
      <Texts />
    </Dialog>
  );
}
