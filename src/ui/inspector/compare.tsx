import { Pin } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { presetOf } from '../../engine/recipe-check.ts';
import { ATTRIBUTE } from '../../session/measure-names.ts';
import { ask } from '../../state/connection.ts';
import { complain } from '../../state/messages.ts';
import { useSecond } from '../../state/second.ts';
import { changeRecipe } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { Select } from '../controls/fields.tsx';
import { ChooseSecond } from '../networks/choose-second.tsx';
import { ModuleButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { percent } from '../words.ts';
import { Facts } from './parts.tsx';

const TwoNetworks = lazy(() => import('../networks/two-networks.tsx'));

const NMI_HELP =
  'Overlapping normalised mutual information of the two sets of members: 1 when they are the same, near 0 when they are unrelated.';

async function pin(): Promise<void> {
  const { shown, picture } = useWork.getState();
  if (!shown || !picture) return;
  const modules = await ask((queries) => queries.comparison.modules());
  const preset = { auto: 'Auto', classic: 'Classic', cores: 'Cores', own: 'Custom' }[
    presetOf(shown) ?? 'own'
  ];
  useSecond.setState({
    pin: { label: `Pinned: ${preset}, level ${picture.level}`, recipe: shown, ...modules },
  });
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

function OtherGroups(): ReactElement {
  const pinned = useSecond((state) => state.pin);
  const attributes = useWork(({ source }) => source?.info.attributes);
  const [chosen, setChosen] = useState('pinned');
  const names = useAnswer((queries) => queries.comparison.groupings(), attributes) ?? [];
  const choices = [
    ...(pinned ? [['pinned', pinned.label] as const] : []),
    ...names.map((name) => [ATTRIBUTE + name, name] as const),
  ];
  const against = (choices.find(([id]) => id === chosen) ?? choices[0])?.[0];
  return (
    <section className="stack" aria-label="Other groups">
      <h3>Another recipe, or known groups</h3>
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
    </section>
  );
}

export function Compare(): ReactElement {
  const second = useSecond((state) => state.second);
  return (
    <div className="compare stack">
      {second ? (
        <Suspense>
          <TwoNetworks second={second} />
        </Suspense>
      ) : (
        <>
          <OtherGroups />
          <ChooseSecond />
        </>
      )}
    </div>
  );
}
