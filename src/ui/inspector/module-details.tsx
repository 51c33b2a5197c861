import { Copy, Focus, Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { ModuleDetails as Details, Fact } from '../../session/details.ts';
import { brief } from '../../session/measure-names.ts';
import { ask } from '../../state/connection.ts';
import { complain } from '../../state/messages.ts';
import { copy } from '../../state/save.ts';
import { openModule, rename, select } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { Swatch } from '../controls/swatch.tsx';
import { lightsUp, NodeButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';
import { ModuleTerms } from './module-terms.tsx';
import { Facts, Heading, Part } from './parts.tsx';
import { qText } from './term-button.tsx';

async function copyMembers(key: number): Promise<void> {
  const found = await ask((queries) => queries.details.members(key)).catch(complain);
  if (found)
    await copy(found.members.map(({ name }) => name).join('\n'), counted(found.members.length, 'name'));
}

function meanFact({ name, mean, count, standing, logQ }: Details['means'][number]): Fact {
  const verdict = Number.isNaN(logQ)
    ? 'There is too little to test.'
    : `They rank ${{ high: 'above', low: 'below', neither: 'about like' }[standing ?? 'neither']} the other nodes: ${qText(logQ)} in the Mann–Whitney test, corrected for the number of modules.`;
  return {
    label: name,
    value: standing ? `${brief(mean)}, ${standing}` : brief(mean),
    help: `The mean of ${counted(count, 'value')}. ${verdict}`,
  };
}

export function ModuleDetails({ moduleKey }: { moduleKey: number }): ReactElement | null {
  const details = useAnswer((queries) => queries.details.module(moduleKey));
  const level = useWork(({ picture }) => picture?.level ?? 0);
  if (details === undefined) return null;
  if (details === null) {
    return (
      <Heading kind="Module">
        <p className="grow">It has been merged or is gone.</p>
      </Heading>
    );
  }
  const { key, name, colour, facts, core, overlaps, means, tallies } = details;
  return (
    <>
      <Heading kind="Module">
        <Swatch colour={colour} />
        <input
          key={name}
          className="input grow module-name"
          aria-label="Module name"
          title="Type to rename"
          defaultValue={name}
          onBlur={({ target }) => target.value !== name && rename(key, target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        />
      </Heading>
      <div className="row wrap">
        <Button icon={Focus} onClick={() => void openModule(key, false)}>
          Isolate
        </Button>
        {level > 0 && (
          <Button
            icon={Layers}
            title="Show its modules of the level below"
            onClick={() => void openModule(key, true)}
          >
            Drill in
          </Button>
        )}
        <Button
          icon={Copy}
          aria-label="Copy members"
          title="Copy the members’ names"
          onClick={() => void copyMembers(key)}
        >
          {level > 0 ? 'Copy' : 'Copy members'}
        </Button>
      </div>
      <ModuleTerms moduleKey={key} />
      {means.length > 0 && (
        <Part title="Members’ means">
          <Facts facts={means.map(meanFact)} />
        </Part>
      )}
      <Facts facts={facts} />
      <Part title="Core, by strength">
        {core.map((node) => (
          <NodeButton key={node.node} node={node}>
            <span className="amount">{brief(node.strength)}</span>
          </NodeButton>
        ))}
      </Part>
      {overlaps.length > 0 && (
        <Part title="Strongest overlaps">
          {overlaps.map((other) => (
            <button
              key={other.key}
              type="button"
              className="ref"
              title="Show the nodes between the two"
              {...lightsUp([key, other.key])}
              onClick={() => select({ kind: 'modules', keys: [key, other.key] }, true)}
            >
              <Swatch colour={other.colour} />
              <span className="clip grow">{other.name}</span>
              <span className="amount">{brief(other.weight)}</span>
            </button>
          ))}
        </Part>
      )}
      {tallies.map(({ name: attribute, counts, more }) => (
        <Part key={attribute} title={`Members by ${attribute}`}>
          <Facts facts={counts.map(([label, count]) => ({ label, value: whole(count) }))} />
          {more > 0 && <p className="muted small">and {counted(more, 'rarer value')}</p>}
        </Part>
      ))}
      <p className="muted small">Shift-click another module to see the nodes between the two.</p>
    </>
  );
}
