import { Table2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../ui/controls/button.tsx';

export interface TableData {
  caption: string;
  head: string[];
  rows: string[][];
}

export function ValuesTable({ caption, head, rows }: TableData): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="teach-table" aria-label={caption} tabIndex={0}>
      <table className="table">
        <caption>{caption}</caption>
        <thead>
          <tr>
            {head.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells) => (
            <tr key={cells[0]}>
              {cells.map((cell, column) => (
                <td key={head[column]}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function TableSwitch({ on, onChange }: { on: boolean; onChange(on: boolean): void }): ReactElement {
  return (
    <Button
      icon={Table2}
      aria-pressed={on}
      title="Show a table in place of the picture"
      onClick={() => onChange(!on)}
    >
      Table
    </Button>
  );
}
