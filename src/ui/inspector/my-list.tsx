import { type FormEvent, type ReactElement, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { isSignificant } from '../../engine/meaning/statistics.ts';
import { useMeaning } from '../../state/meaning.ts';
import { Button } from '../controls/button.tsx';
import { Help } from '../controls/help.tsx';
import { ModuleButton, NodeButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { twoPlaces, whole } from '../words.ts';
import { SaveTable } from './parts.tsx';
import { qText } from './term-button.tsx';

const LISTED_MODULES = 8;
const LISTED_UNMATCHED = 200;

function ListForm({ list, onDone }: { list: string[]; onDone(): void }): ReactElement {
  const [text, setText] = useState(list.join('\n'));
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    useMeaning.setState({ list: text.split('\n').filter((line) => line.trim()) });
    onDone();
  };
  return (
    <form className="stack" onSubmit={submit}>
      <p className="muted">
        Paste the names that you care about. They are marked in the drawing, and you see which modules they
        gather in and which other nodes keep their company.
      </p>
      <textarea
        className="input list-names"
        aria-label="Names"
        placeholder="One name a line, or with commas between"
        rows={8}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="row">
        <Button type="submit" className="primary" disabled={!text.trim() && list.length === 0}>
          Mark them
        </Button>
        {list.length > 0 && <Button onClick={onDone}>Cancel</Button>}
      </div>
    </form>
  );
}

function Report(): ReactElement | null {
  const report = useAnswer((queries) => queries.meaning.listReport());
  if (!report) return null;
  const { modules, outside, candidates } = report;
  return (
    <>
      <section aria-label="Where they gather">
        <div className="field-head">
          <h3 className="muted small">Where they gather</h3>
          <Help text="How many of a module’s members are on the list. q is from the hypergeometric test, corrected for the number of modules." />
          <SaveTable kind="list-modules" label="Save the modules of the list as a table" />
        </div>
        {modules.slice(0, LISTED_MODULES).map((module) => (
          <ModuleButton key={module.key} module={module}>
            <span className="amount small">
              {whole(module.hits)} of {whole(module.of)}
              {isSignificant(module.logQ) && <b>, {qText(module.logQ)}</b>}
            </span>
          </ModuleButton>
        ))}
        <p className="muted small">
          {modules.length > LISTED_MODULES &&
            `And in ${counted(modules.length - LISTED_MODULES, 'more module')}. `}
          {!modules.some(({ logQ }) => isSignificant(logQ)) &&
            'No module has more of them than chance would give. '}
          {outside > 0 && `${counted(outside, 'is', 'are')} in no module.`}
        </p>
      </section>
      <section aria-label="Candidates">
        <div className="field-head">
          <h3 className="muted small">Candidates</h3>
          <Help text="The other nodes, by what they share with the list. The score, from 0 to 1, is the mean of two parts: how much of the node’s modules is on the list, and how much of its links’ weight leads to the list." />
          <SaveTable kind="list-candidates" label="Save all candidates as a table" />
        </div>
        {candidates.map((node) => (
          <NodeButton key={node.node} node={node} colour={node.colour}>
            <span className="muted small">{counted(node.links, 'link')}</span>
            <span className="amount score">{twoPlaces(node.score)}</span>
          </NodeButton>
        ))}
      </section>
    </>
  );
}

export function MyList(): ReactElement {
  const list = useMeaning((meaning) => meaning.list);
  const [editing, setEditing] = useState(false);
  const { nodes = [], unmatched = [] } = useAnswer((queries) => queries.meaning.matched()) ?? {};
  if (editing || list.length === 0) {
    return (
      <div className="inspector-page">
        <ListForm list={list} onDone={() => setEditing(false)} />
      </div>
    );
  }
  const names = nodes.length + unmatched.length;
  return (
    <div className="inspector-page stack">
      <div className="row">
        <p className="grow">{names > 0 && `${whole(nodes.length)} of ${counted(names, 'name')} matched`}</p>
        <Button onClick={() => setEditing(true)}>Edit</Button>
        <Button onClick={() => useMeaning.setState({ list: [] })}>Clear</Button>
      </div>
      {unmatched.length > 0 && (
        <details className="fold" open={unmatched.length <= 10}>
          <summary>{whole(unmatched.length)} not in the network</summary>
          <p className="small unmatched">
            {unmatched.slice(0, LISTED_UNMATCHED).join(', ')}
            {unmatched.length > LISTED_UNMATCHED && ` and ${whole(unmatched.length - LISTED_UNMATCHED)} more`}
          </p>
        </details>
      )}
      {nodes.length > 0 && <Report />}
    </div>
  );
}
