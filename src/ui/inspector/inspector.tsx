import './inspector.css';
import './meaning.css';
import { PanelRightClose, PanelRightOpen } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { type InspectorTab, showTab, useInspectorTab } from '../../state/inspector-tab.ts';
import { useAnalysisCount } from '../../state/open.ts';
import { IconButton } from '../controls/button.tsx';
import type { Choices } from '../controls/fields.tsx';
import { Tabs } from '../controls/tabs.tsx';
import { useAnswer } from '../use-answer.ts';
import { Compare } from './compare.tsx';
import { DataTable } from './data-table.tsx';
import { Details } from './details.tsx';
import { GeneOffer } from './gene-offer.tsx';
import { MyList } from './my-list.tsx';
import { Search } from './search.tsx';
import { TermsTab } from './terms-tab.tsx';

const TABS: Choices<InspectorTab> = [
  ['modules', 'Modules'],
  ['nodes', 'Nodes'],
  ['terms', 'Terms'],
  ['list', 'My list'],
  ['compare', 'Compare'],
];

export function Inspector(): ReactElement {
  const sources = useAnswer((queries) => queries.meaning.sources()) ?? [];
  const tabs = TABS.filter(([tab]) => tab !== 'terms' || sources.length > 0);
  const chosen = useInspectorTab();
  const tab = tabs.some(([offered]) => offered === chosen) ? chosen : 'modules';
  const analysis = useAnalysisCount();
  const [wide, setWide] = useState(false);
  const id = useId();
  return (
    <aside className={`inspector ${wide ? 'wide' : ''}`} aria-label="Tables and details">
      <div className="row inspector-head">
        <Search />
        <IconButton
          className="quiet wide-only"
          icon={wide ? PanelRightClose : PanelRightOpen}
          label={wide ? 'Narrow the tables' : 'Widen the tables'}
          onClick={() => setWide(!wide)}
        />
      </div>
      <div className="inspector-tabs">
        <Tabs label="Tables" panel={id} value={tab} choices={tabs} onChange={showTab} />
      </div>
      <GeneOffer key={analysis} />
      <div id={id} role="tabpanel" aria-label="Tables" className="inspector-body">
        {(tab === 'modules' || tab === 'nodes') && <DataTable key={tab} kind={tab} wide={wide} />}
        {tab === 'terms' && <TermsTab sources={sources} />}
        {tab === 'list' && <MyList />}
        {tab === 'compare' && <Compare />}
      </div>
      <Details />
    </aside>
  );
}
