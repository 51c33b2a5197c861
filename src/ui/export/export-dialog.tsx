import './export.css';
import { FileImage, Globe, type LucideIcon } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { Group } from '../../session/export-source.ts';
import { openFigureView } from '../../state/figure.ts';
import { saveProject, stem } from '../../state/save.ts';
import { useWork } from '../../state/work.ts';
import { messageOf } from '../../workers/bridge.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Check, Select } from '../controls/fields.tsx';
import type { FigureFormat } from '../figure/save.ts';
import { useAnswer } from '../use-answer.ts';
import { useExportChoices } from './choices.ts';
import { saveResult } from './files.ts';
import { Texts } from './texts.tsx';

const EXACT_NAMES =
  'CSV text that a spreadsheet would run as a formula, such as @alice, gets an apostrophe in front. Exact names leave it out, for joins in R or pandas. For Excel, take the workbook.';

interface PartProps {
  title: string;
  about?: string;
  children: ReactNode;
}

function Card({ title, about, icon: Icon, children }: PartProps & { icon: LucideIcon }): ReactElement {
  return (
    <section className="export-card" aria-label={title}>
      <h3 className="row">
        <Icon size={16} aria-hidden />
        {title}
      </h3>
      <p className="muted small">{about}</p>
      <div className="row wrap">{children}</div>
    </section>
  );
}

function Row({ title, about, children }: PartProps): ReactElement {
  return (
    <section className="export-row" aria-label={title}>
      <h3>{title}</h3>
      <div className="row wrap">
        {children}
        {about && <span className="muted small">{about}</span>}
      </div>
    </section>
  );
}

interface Report {
  failed: boolean;
  lines: string[];
}

/** Makes buttons that save, and keeps what the last of them had to say. */
function useSavers(): [
  (label: string, about: string, save: () => Promise<unknown>, look?: string) => ReactElement,
  Report | null,
] {
  const [writing, setWriting] = useState<string[]>([]);
  const [report, setReport] = useState<Report | null>(null);
  const saver = (label: string, about: string, save: () => Promise<unknown>, look = ''): ReactElement => {
    const busy = writing.includes(label);
    const run = (): void => {
      if (busy) return;
      setWriting((labels) => [...labels, label]);
      setReport(null);
      save()
        .then(
          (notes) =>
            Array.isArray(notes) &&
            notes.length > 0 &&
            setReport({ failed: false, lines: [`${label}: saved.`, ...notes] }),
          (error: unknown) =>
            setReport({ failed: true, lines: [`${label} could not be saved.`, messageOf(error)] }),
        )
        .finally(() => setWriting((labels) => labels.filter((other) => other !== label)));
    };
    return (
      <Button key={label} className={look} title={about} aria-busy={busy} onClick={run}>
        {label}
      </Button>
    );
  };
  return [saver, report];
}

const figure = (format: FigureFormat) => async (): Promise<string[]> =>
  (await import('../figure/save.ts')).saveFigure(format);

export function ExportDialog({ onClose }: { onClose(): void }): ReactElement {
  const levels = useWork((work) => work.levels) ?? [];
  const offers = useAnswer((queries) => queries.exports.offers());
  const exactNames = useExportChoices((choices) => choices.exactNames);
  const [level, setLevel] = useState(useWork.getState().picture?.level ?? 0);
  const [title, setTitle] = useState('');
  const [saver, report] = useSavers();
  const files = (group: Group, look?: string): ReactElement[] =>
    (offers ?? [])
      .filter((offer) => offer.group === group)
      .map(({ kind, label, about }) => saver(label, about, () => saveResult(kind, level, title), look));
  const adjust = (): void => {
    openFigureView();
    onClose();
  };
  return (
    <Dialog title="Export" onClose={onClose}>
      <div className="export-cards">
        <Card title="Figure" icon={FileImage} about="The drawing at print size, for a paper or a slide.">
          {saver('PDF', 'With embedded fonts, for a journal', figure('pdf'), 'primary')}
          {saver('SVG', 'With named groups and real text, for editing', figure('svg'))}
          {saver('PNG', 'With its resolution recorded', figure('png'))}
          <Button className="quiet" title="Size, type, labels and legend, with a preview" onClick={adjust}>
            Figure view…
          </Button>
        </Card>
        <Card title="Share" icon={Globe} about="One file for any browser. It includes your attributes.">
          {files('Share', 'primary')}
          <input
            className="input grow"
            aria-label="Title"
            placeholder={`Title: ${stem()}`}
            value={title}
            onChange={(event) => setTitle(event.target.value)}
          />
        </Card>
      </div>
      <div className="stack">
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
        <Row title="Spreadsheet" about="All tables, with names kept as text.">
          {files('Workbook')}
        </Row>
        <Row title="CSV tables">
          {files('Tables')}
          <Check
            label="Exact names"
            help={EXACT_NAMES}
            value={exactNames}
            onChange={(value) => useExportChoices.setState({ exactNames: value })}
          />
        </Row>
        <Row title="Lists">{files('Lists')}</Row>
        <Row
          title="Networks"
          about="CX2 is for Cytoscape, GEXF for Gephi, and GraphML for igraph and NetworkX."
        >
          {files('Networks')}
        </Row>
        <Row title="For commands" about="ModuLand’s own files. They are not Cytoscape’s CX.">
          {files('For commands')}
        </Row>
        <Row title="For later" about="Drop either on the window to use it again.">
          {saver('Project', 'The network, recipe, positions and names in one file', saveProject)}
          {files('For later')}
        </Row>
      </div>
      <Texts />
      <div className="export-report" aria-live="polite">
        {report && (
          <p className={report.failed ? 'note error' : 'note'} role={report.failed ? 'alert' : undefined}>
            {report.lines.join(' ')}
          </p>
        )}
      </div>
    </Dialog>
  );
}
