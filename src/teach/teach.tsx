import { type ReactElement, useId } from 'react';
import type { Dataset } from '../formats/dataset.ts';
import { oneOf } from '../formats/saved-part.ts';
import type { TeachingPage } from '../state/route.ts';
import { type Choices, Segments } from '../ui/controls/fields.tsx';
import { Tabs } from '../ui/controls/tabs.tsx';
import { useKept } from '../ui/use-kept.ts';
import { Generator } from './generator/generator.tsx';
import { How, loadKarate } from './how/how.tsx';
import { Sandbox } from './sandbox/sandbox.tsx';
import './teach.css';
import './diagram/picture.css';
import './how/how.css';
import './how/transport.css';
import './bench.css';

interface TeachProps {
  page: TeachingPage;
  onPage(page: TeachingPage): void;
  /** The network that is open in the workbench. */
  own: { name: string; nodes: number; links: number; load(): Promise<Dataset> } | null;
  onOpenFiles(files: File[]): void;
}

const PAGES: Choices<TeachingPage> = [
  ['how', 'How it works'],
  ['sandbox', 'Sandbox'],
  ['generator', 'Generator'],
];

const TITLES: Record<TeachingPage, string> = {
  how: 'How ModuLand works',
  sandbox: 'Draw a network',
  generator: 'Plant groups and find them',
};

/** Past these, single links can no longer be followed in a picture. */
const MOST_NODES = 120;
const MOST_LINKS = 700;

export function Teach({ page, onPage, own, onOpenFiles }: TeachProps): ReactElement {
  const panel = useId();
  const [source, setSource] = useKept<'karate' | 'own'>('lesson-network', 'karate', oneOf('karate', 'own'));
  const fits = own !== null && own.links > 0 && own.nodes <= MOST_NODES && own.links <= MOST_LINKS;
  const chosen = fits && source === 'own' ? own : null;
  const subject = chosen ? `${chosen.name} ${chosen.nodes} ${chosen.links}` : 'karate';
  return (
    <div className="teach">
      <div className="teach-head">
        <h1>{TITLES[page]}</h1>
        {page === 'how' && fits && (
          <Segments<typeof source>
            label="Network"
            value={source}
            choices={[
              ['karate', 'Karate club'],
              ['own', own.name],
            ]}
            onChange={setSource}
          />
        )}
        {page === 'how' && !fits && (
          <p className="muted">
            On the karate club, or an open network of up to {MOST_NODES} nodes and {MOST_LINKS} links.
          </p>
        )}
        <Tabs label="Teaching pages" panel={panel} value={page} choices={PAGES} onChange={onPage} />
      </div>
      <div id={panel} role="tabpanel" aria-label={TITLES[page]} className="teach-page">
        {page === 'how' && <How key={subject} name={subject} load={chosen?.load ?? loadKarate} />}
        {page === 'sandbox' && <Sandbox onOpenFiles={onOpenFiles} />}
        {page === 'generator' && <Generator onOpenFiles={onOpenFiles} />}
      </div>
    </div>
  );
}
