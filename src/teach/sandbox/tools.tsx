import { Link2, Plus, Trash2, Undo2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, IconButton } from '../../ui/controls/button.tsx';
import { Select, Slider } from '../../ui/controls/fields.tsx';
import {
  findLink,
  freeSpot,
  itemsOf,
  linkItem,
  MOST_NODES,
  NEW_WEIGHT,
  nameOf,
  remove,
  setLink,
  WEIGHTS,
} from './edits.ts';
import { EXAMPLE } from './example.ts';
import { edit, placeNode, select, undo, useDrawing, weigh } from './store.ts';

function Linker({ id }: { id: number }): ReactElement | null {
  const { sketch } = useDrawing();
  const [wanted, setWanted] = useState('');
  const others = sketch.nodes
    .filter((node) => node.id !== id && !findLink(sketch, linkItem(id, node.id)))
    .map((node) => String(node.id));
  if (others.length === 0) return null;
  const other = others.includes(wanted) ? wanted : others[0];
  return (
    <div className="row">
      <div className="grow">
        <Select
          label="Link it to"
          value={other}
          choices={others.map((name) => [name, `Node ${name}`] as const)}
          onChange={setWanted}
        />
      </div>
      <Button icon={Link2} onClick={() => edit((now) => setLink(now, id, Number(other), NEW_WEIGHT))}>
        Link
      </Button>
    </div>
  );
}

/** Every edit as an ordinary control, for the keyboard and for use with the table. */
export function Tools(): ReactElement {
  const { sketch, selected, past } = useDrawing();
  const items = itemsOf(sketch);
  const link = selected && findLink(sketch, selected);
  const isFull = sketch.nodes.length >= MOST_NODES;
  return (
    <>
      <div className="row wrap">
        <Button icon={Plus} aria-disabled={isFull} onClick={() => placeNode(freeSpot(sketch))}>
          Add a node
        </Button>
        <IconButton icon={Undo2} className="" label="Undo" aria-disabled={past.length === 0} onClick={undo} />
        <Button onClick={() => edit(() => (items.length > 0 ? { nodes: [], links: [] } : EXAMPLE))}>
          {items.length > 0 ? 'Clear' : 'Example'}
        </Button>
      </div>
      {isFull && <p className="note">The sandbox is full at {MOST_NODES} nodes.</p>}
      <div className="stack teach-card">
        <div className="row">
          <div className="grow">
            <Select
              label="Selected"
              value={selected ? nameOf(selected) : ''}
              choices={[['', 'Nothing'], ...items.map((item) => [nameOf(item), nameOf(item)] as const)]}
              onChange={(name) => select(items.find((item) => nameOf(item) === name) ?? null)}
            />
          </div>
          <IconButton
            icon={Trash2}
            className=""
            label="Remove"
            title="Remove (Delete)"
            aria-disabled={!selected}
            onClick={() => selected && edit((now) => remove(now, selected))}
          />
        </div>
        {selected?.length === 1 && <Linker id={selected[0]} />}
        {link && (
          <Slider
            label="Weight"
            {...WEIGHTS}
            step={1}
            value={link.weight}
            onChange={(weight) => weigh(link.a, link.b, weight)}
          />
        )}
        {!selected && <p className="muted">Select a link to change its weight, or a node to link it.</p>}
      </div>
    </>
  );
}
