import { Pin } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { presetOf } from '../../engine/recipe-check.ts';
import { ATTRIBUTE } from '../../session/measure-names.ts';
import { ask } from '../../state/connection.ts';
import { complain } from '../../state/messages.ts';
import { changeRecipe } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { Select } from '../controls/fields.tsx';
import { ModuleButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { percent } from '../words.ts';
import { Facts } from './parts.tsx';

const NMI_HELP =
  'Overlapping normalised mutual information of the two sets of members: 1 when they are the same, near 0 when they are unrelated.';

async function pin(): Promise<void> {
  const { shown, picture } = useWork.getState();
  if (!shown || !picture) return;
  await ask((queries) => queries.comparison.pin());
  const preset = { auto: 'Auto', classic: 'Classic', cores: 'Cores', own: 'Custom' }[
    presetOf(shown) ?? 'own'
  ];
  useWork.setState({ pinned: { label: `Pinned: ${preset}, level ${picture.level}`, recipe: shown } });
}

function Matches({ against, version }: { against: string; version: unknown }): ReactElement | null {
  const comparison = useAnswer(
    (queries) => queries.comparison.compare(against === 'pinned' ? null : against.slice(ATTRIBUTE.length)),
    version,
  );
  const modules = useWork(({ picture }) => picture?.moduleKeys.length ?? 0);
  if (!comparison) return null;
  const { nmi, groups, matches } = comparison;
  return (
    <>
      <Facts facts={[{ label: 'Overlapping NMI', value: nmi.toFixed(3), help: NMI_HELP }]} />
      <p className="muted small">
        {counted(modules, 'module')} against {counted(groups, against === 'pinned' ? 'pinned one' : 'group')}.
        {matches.length < modules && ` The ${matches.length} largest are listed.`}
      </p>
      <table className="table matches small">
        <thead>
          <tr>
            <th>Module</th>
            <th>Best match</th>
            <th className="numeric" title="Nodes in both, out of the nodes in either">
              Shared
            </th>
          </tr>
        </thead>
        <tbody>
          {matches.map(({ module, other, shared, jaccard }) => (
            <tr key={module.key}>
              <td>
                <ModuleButton module={module} />
              </td>
              <td className="clip">{other ?? '–'}</td>
              <td className="numeric" title={counted(shared, 'node')}>
                {percent(jaccard)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function Compare(): ReactElement {
  const pinned = useWork((work) => work.pinned);
  const attributes = useWork(({ source }) => source?.info.attributes) ?? [];
  const [chosen, setChosen] = useState('pinned');
  // Numbers are seldom groups, so they come last.
  const known = attributes.toSorted((a, b) => Number(a.kind === 'number') - Number(b.kind === 'number'));
  const choices = [
    ...(pinned ? [['pinned', pinned.label] as const] : []),
    ...known.map(({ name }) => [ATTRIBUTE + name, name] as const),
  ];
  const against = (choices.find(([id]) => id === chosen) ?? choices[0])?.[0];
  return (
    <div className="compare stack">
      <div className="row wrap">
        <Button icon={Pin} onClick={() => pin().then(() => setChosen('pinned'), complain)}>
          Pin this result
        </Button>
        {pinned && <Button onClick={() => changeRecipe(pinned.recipe)}>Back to pinned</Button>}
      </div>
      {against === undefined ? (
        <p className="muted">
          Pin this result and change the recipe to see what moves. To compare with known groups, drop a node
          table or a list of groups on the window.
        </p>
      ) : (
        <>
          <Select label="Compare with" value={against} choices={choices} onChange={setChosen} />
          <Matches key={against} against={against} version={pinned} />
        </>
      )}
    </div>
  );
}
