import type { ReactElement, ReactNode } from 'react';
import { Button } from '../ui/controls/button.tsx';
import { TableSwitch } from './values-table.tsx';

interface PanelProps {
  children: ReactNode;
  asTable: boolean;
  onTable(on: boolean): void;
  /** Absent while there is nothing to open. */
  onOpen?(): void;
}

/** The controls beside the picture of a network that is made here. */
export function Panel({ children, asTable, onTable, onOpen }: PanelProps): ReactElement {
  return (
    <div className="teach-panel">
      {children}
      <div className="row teach-panel-foot">
        <Button className="primary grow" disabled={!onOpen} onClick={onOpen}>
          Open in the workbench
        </Button>
        <TableSwitch on={asTable} onChange={onTable} />
      </div>
    </div>
  );
}
