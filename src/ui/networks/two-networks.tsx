import './networks.css';
import { Download, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { Second } from '../../formats/parts/second.ts';
import type { Report } from '../../session/networks/report.ts';
import { closeSecond, titlesOf } from '../../state/second.ts';
import { IconButton } from '../controls/button.tsx';
import { Segments } from '../controls/fields.tsx';
import { saveExport } from '../export/files.ts';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';
import { ChangedNodes } from './changed-nodes.tsx';
import { Fates } from './fates.tsx';

const LISTS = [
  ['matches', 'Changed modules'],
  ['changes', 'Changed nodes'],
] as const;

function summary({ nodes: { both, onlyFirst, onlySecond }, modules }: Report): string {
  const only = [
    onlyFirst > 0 && `${whole(onlyFirst)} only in the first`,
    onlySecond > 0 && `${whole(onlySecond)} only in the second`,
  ].filter(Boolean);
  const counts = `${counted(modules[0], 'module')} in the first and ${whole(modules[1])} in the second.`;
  return only.length > 0
    ? `${counts} ${counted(both, 'node is', 'nodes are')} in both, ${only.join(' and ')}.`
    : counts;
}

export default function TwoNetworks({ second }: { second: NonNullable<Second> }): ReactElement {
  const report = useAnswer((queries) => queries.networks.report());
  const [list, setList] = useState<(typeof LISTS)[number][0]>('matches');
  const title =
    second.kind === 'weights' ? `${second.first} against ${second.second}` : `Against ${titlesOf(second)[1]}`;
  return (
    <section className="two-networks stack" aria-label="Two networks" aria-busy={!report}>
      <div className="row">
        <h3 className="clip grow" title={title}>
          {title}
        </h3>
        <IconButton icon={Download} label="Save this list as a table" onClick={() => void saveExport(list)} />
        <IconButton icon={X} label="Stop comparing" onClick={closeSecond} />
      </div>
      {!report && <p className="muted">Finding the modules of both…</p>}
      {report && (
        <>
          <p className="muted small">
            {summary(report)}
            {report.levels[0] !== report.levels[1] &&
              ` The first is at level ${report.levels[0]} and the second at level ${report.levels[1]}, its highest.`}
          </p>
          <details className="muted small">
            <summary>{second.kind === 'weights' ? 'How the links are weighted' : 'How it was read'}</summary>
            <p>{report.notices.join(' ')}</p>
          </details>
          <Segments
            label="List the modules or the nodes that changed"
            value={list}
            choices={LISTS}
            onChange={(chosen) => setList(chosen)}
          />
          {list === 'matches' ? <Fates events={report.events} /> : <ChangedNodes changed={report.changed} />}
          <p className="muted small">Overlapping NMI of the nodes in both: {report.nmi.toFixed(3)}.</p>
        </>
      )}
    </section>
  );
}
