import './inspector.css';
import { PanelRightClose, PanelRightOpen } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { IconButton } from '../controls/button.tsx';
import { Tabs } from '../controls/tabs.tsx';
import { Compare } from './compare.tsx';
import { DataTable } from './data-table.tsx';
import { Details } from './details.tsx';
import { Search } from './search.tsx';

const TABS = [
  ['modules', 'Modules'],
  ['nodes', 'Nodes'],
  ['compare', 'Compare'],
] as const;

export function Inspector(): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number][0]>('modules');
  const [wide, setWide] = useState(false);
  const id = useId();
  return (
    <aside className={`inspector ${wide ? 'wide' : ''}`} aria-label="Tables and details">
      <Search />
      <div className="row inspector-tabs">
        <Tabs label="Tables" panel={id} value={tab} choices={TABS} onChange={setTab} />
        <IconButton
          className="quiet wide-only"
          icon={wide ? PanelRightClose : PanelRightOpen}
          label={wide ? 'Narrow the tables' : 'Widen the tables'}
          onClick={() => setWide(!wide)}
        />
      </div>
      <div id={id} role="tabpanel" aria-label="Tables" className="inspector-body">
        {tab === 'compare' ? <Compare /> : <DataTable key={tab} kind={tab} />}
      </div>
      <Details />
    </aside>
  );
}
