import './tuning.css';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { useWork } from '../../state/work.ts';
import { IconButton } from '../controls/button.tsx';
import { Tabs } from '../controls/tabs.tsx';
import { FlowChart } from './flow-chart.tsx';
import { HeatMapChart } from './heat-map.tsx';
import { MergeTab } from './merge-tab.tsx';
import { RolesChart } from './roles-chart.tsx';
import { ThresholdSlider } from './threshold.tsx';
import { TreeTab } from './tree-tab.tsx';

const TABS = [
  ['merge', 'Merge'],
  ['tree', 'Tree'],
  ['heat', 'Heat map'],
  ['flow', 'Flow'],
  ['roles', 'Roles'],
] as const;

type Tab = (typeof TABS)[number][0];

function Charts({ tab }: { tab: Tab }): ReactElement {
  const tuning = useWork((work) => work.tuning);
  if (tab === 'flow') return <FlowChart />;
  if (tab === 'roles') return <RolesChart />;
  if (tuning?.joins.length === 0)
    return <p className="empty muted">With a single module there is nothing to merge.</p>;
  if (tab === 'merge') return <MergeTab tuning={tuning} />;
  if (!tuning) return <p className="empty muted">No correlations yet</p>;
  return tab === 'tree' ? <TreeTab tuning={tuning} /> : <HeatMapChart />;
}

export function TuningPanel({ bare }: { bare: boolean }): ReactElement {
  const [tab, setTab] = useState<Tab>('merge');
  const [open, setOpen] = useState(true);
  const id = useId();
  const show = (chosen: Tab): void => {
    setTab(chosen);
    setOpen(true);
  };
  return (
    <section className="tuning" aria-label="Tuning">
      <div className="tuning-head row">
        {!bare && <Tabs label="Charts" panel={id} value={tab} choices={TABS} onChange={show} />}
        <ThresholdSlider />
        {!bare && (
          <IconButton
            icon={open ? ChevronDown : ChevronUp}
            label={open ? 'Hide the charts' : 'Show the charts'}
            onClick={() => setOpen(!open)}
          />
        )}
      </div>
      {!bare && (
        <div id={id} role="tabpanel" aria-label="Charts" className={`tuning-body ${tab}`} hidden={!open}>
          {open && <Charts tab={tab} />}
        </div>
      )}
    </section>
  );
}
