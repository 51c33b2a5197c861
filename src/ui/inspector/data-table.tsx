import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { brief } from '../../session/measure-names.ts';
import type { TableKind, TableQuery } from '../../session/tables.ts';
import { hover, select, selectModule, useSelection, useView } from '../../state/view.ts';
import { Swatch } from '../controls/swatch.tsx';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';

const ROW = 26;
/** Rows are fetched in whole blocks, so that a little scrolling asks for nothing. */
const BLOCK = 40;

function useChosen(kind: TableKind): number[] {
  const { selection, home } = useSelection();
  if (kind === 'nodes') return selection?.kind === 'node' ? [selection.node] : [];
  return selection?.kind === 'modules' ? selection.keys : home === null ? [] : [home];
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const row = event.currentTarget.closest('tr');
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  next?.querySelector('button')?.focus();
}

function SizeSpread(): ReactElement | null {
  const count = useAnswer((queries) => queries.details.effectiveModules());
  return count === undefined ? null : (
    <p className="muted small table-foot">
      Counting small modules for less, there are {brief(count)}: the effective number of modules.
    </p>
  );
}

export function DataTable({ kind, wide }: { kind: TableKind; wide: boolean }): ReactElement {
  const [asked, setQuery] = useState<TableQuery>({ kind, sort: null, descending: true, filter: '' });
  const colourBy = useView(({ view }) => (kind === 'modules' ? view.colourBy : undefined));
  const query = { ...asked, colourBy };
  const [span, setSpan] = useState({ first: 0, count: BLOCK });
  const scroller = useRef<HTMLDivElement>(null);
  const page = useAnswer(
    (queries) => queries.details.page(query, span.first, span.count),
    JSON.stringify([query, span]),
  );
  const chosen = useChosen(kind);
  const target = chosen.at(-1);
  const targetRow = useAnswer(
    async (queries) => (target === undefined ? -1 : queries.details.rowOf(query, target)),
    target,
  );
  const virtual = useVirtualizer({
    count: page?.total ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW,
    overscan: 6,
    scrollPaddingEnd: ROW + 2,
  });
  const items = virtual.getVirtualItems();
  const first = Math.floor((items[0]?.index ?? 0) / BLOCK) * BLOCK;
  const count = Math.ceil(((items.at(-1)?.index ?? 0) + 1) / BLOCK) * BLOCK - first;
  if (first !== span.first || count !== span.count) setSpan({ first, count });
  useEffect(() => {
    if (targetRow !== undefined && targetRow >= 0) virtual.scrollToIndex(targetRow);
  }, [targetRow, virtual]);
  useEffect(() => () => hover([]), []);

  const change = (part: Partial<TableQuery>): void => {
    setQuery({ ...query, ...part });
    virtual.scrollToOffset(0);
  };
  const choose = (id: number, extend: boolean): void => {
    if (kind === 'nodes') select({ kind: 'node', node: id }, true);
    else if (chosen.length === 1 && chosen[0] === id && useSelection.getState().selection?.kind === 'modules')
      select(null);
    else selectModule(id, extend, true);
  };
  const shown = [...(page?.columns ?? []).entries()].filter(
    ([i, { minor }]) => wide || !minor || i === page?.sort,
  );
  const light = (keys: number[]): void => hover(kind === 'modules' ? keys : []);
  return (
    <>
      <div className="row table-head small">
        <input
          className="input grow"
          aria-label={`Filter ${kind}`}
          placeholder="Filter"
          value={query.filter}
          onChange={(event) => change({ filter: event.target.value })}
        />
        {page && (
          <span className="muted">
            {whole(page.total)} {query.filter ? 'found' : 'in all'}
          </span>
        )}
      </div>
      <div ref={scroller} className="table-scroll">
        {page && (
          <table
            className={`data-table ${kind}`}
            aria-label={kind === 'nodes' ? 'Nodes' : 'Modules'}
            aria-rowcount={page.total + 1}
          >
            <thead>
              <tr aria-rowindex={1}>
                {shown.map(([sort, { label, help, numeric }]) => (
                  <th
                    key={sort}
                    className={numeric ? 'numeric' : ''}
                    aria-sort={sort !== page.sort ? undefined : query.descending ? 'descending' : 'ascending'}
                  >
                    <button
                      type="button"
                      className="clip"
                      title={help ? `${label}: ${help}` : label}
                      onClick={() =>
                        change({ sort, descending: sort === page.sort ? !query.descending : numeric })
                      }
                    >
                      {label}
                    </button>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody onPointerLeave={() => light([])}>
              <tr aria-hidden style={{ height: items[0]?.start ?? 0 }} />
              {items.map(({ index }) => {
                const row = page.rows[index - page.first];
                if (!row) return <tr key={index} aria-hidden style={{ height: ROW }} />;
                return (
                  <tr
                    key={index}
                    aria-rowindex={index + 2}
                    className={chosen.includes(row.id) ? 'chosen' : ''}
                    onClick={(event) => choose(row.id, event.shiftKey || event.ctrlKey || event.metaKey)}
                    onPointerMove={() => light([row.id])}
                  >
                    <td>
                      <button
                        type="button"
                        className="ref"
                        title={row.cells[0]}
                        aria-pressed={chosen.includes(row.id)}
                        tabIndex={index === virtual.range?.startIndex ? 0 : -1}
                        onKeyDown={moveFocus}
                      >
                        <Swatch colour={row.colour} />
                        <span className="clip">{row.cells[0]}</span>
                      </button>
                    </td>
                    {shown.slice(1).map(([i, { numeric }]) => (
                      <td
                        key={i}
                        className={numeric ? 'numeric clip' : 'clip'}
                        title={numeric ? undefined : row.cells[i]}
                      >
                        {row.cells[i]}
                      </td>
                    ))}
                  </tr>
                );
              })}
              <tr aria-hidden style={{ height: virtual.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
            </tbody>
          </table>
        )}
      </div>
      {kind === 'modules' && wide && <SizeSpread />}
    </>
  );
}
