import './network-step.css';
import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { ReadOptions } from '../../formats/dataset.ts';
import { shorten } from '../../graph/drawing/text.ts';
import type { NetworkInfo } from '../../session/messages.ts';
import { currentState, usePreview } from '../../state/open.ts';
import { changeRecipe, useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { Select } from '../controls/fields.tsx';
import { chooseFiles } from '../shell/file-intake.tsx';
import { Step } from './step.tsx';

/** An option that is set to undefined is taken out. */
function changeReading(change: ReadOptions): void {
  useSettings.setState(({ reading }) => ({ reading: JSON.parse(JSON.stringify({ ...reading, ...change })) }));
}

function Done({ what, instead, onClick }: { what: string; instead: string; onClick(): void }): ReactElement {
  return (
    <p className="treatment small">
      {what}{' '}
      <button type="button" className="link" onClick={onClick}>
        {instead}
      </button>
    </p>
  );
}

function Negatives({ info }: { info: NetworkInfo }): ReactElement {
  const links = counted(info.treatment.negatives, 'negative link');
  return info.preview.settings.absolute ? (
    <Done
      what={`Counted ${links} as positive.`}
      instead="Leave them out"
      onClick={() => changeReading({ absolute: undefined })}
    />
  ) : (
    <Done
      what={`Left out ${links}.`}
      instead="Count them as positive"
      onClick={() => changeReading({ absolute: true })}
    />
  );
}

/** Only PerturLand follows directions, so following them means changing the landscape. */
function Direction({ info }: { info: NetworkInfo }): ReactElement {
  const perturLand = useSettings(({ recipe }) => recipe.landscape === 'perturland');
  const kept = info.preview.settings.directed === true;
  if (perturLand && kept)
    return (
      <Done
        what="PerturLand follows the directions of the links."
        instead="Ignore them"
        onClick={() => changeReading({ directed: false })}
      />
    );
  const follow = (): void => {
    if (!kept) changeReading({ directed: undefined });
    changeRecipe({ landscape: 'perturland' });
  };
  return <Done what="Directions are ignored: both ways add up." instead="Follow them" onClick={follow} />;
}

function Kinds({ info: { treatment, preview } }: { info: NetworkInfo }): ReactElement {
  const [first, second] = treatment.kinds;
  const only = treatment.kinds.map(
    ({ name, nodes }, i) =>
      [i ? 'second' : 'first', `Only ${shorten(name, 14)} (${nodes.toLocaleString('en-US')})`] as const,
  );
  return (
    <Select
      label="Kinds"
      help="The network has two kinds of node, drawn as discs and squares. With only one kind, two nodes are linked by the number of neighbours that they share."
      value={preview.settings.project ?? 'both'}
      choices={[['both', `● ${shorten(first.name, 9)} ■ ${shorten(second.name, 9)}`], ...only]}
      onChange={(kind) => changeReading({ project: kind === 'both' ? undefined : kind })}
    />
  );
}

function Label({ info: { attributes, preview } }: { info: NetworkInfo }): ReactElement | null {
  const label = preview.settings.label ?? 'none';
  // A label puts the names that it replaces last among the attributes.
  const replaced =
    label === 'none' ? undefined : attributes.findLast(({ name }) => /^(?:id|original name)$/.test(name));
  const names = attributes
    .filter((one) => one.kind !== 'groups' && one.name !== 'mode' && one !== replaced)
    .map(({ name }) => name);
  if (names.length === 0) return null;
  return (
    <Select
      label="Label by"
      value={label}
      choices={[['none', 'Name in the network'], ...names.map((name) => [name, shorten(name, 24)] as const)]}
      onChange={(name) => changeReading({ label: name })}
    />
  );
}

export function NetworkStep(): ReactElement | null {
  const source = useWork((work) => work.source);
  if (!source) return null;
  const { info, files, added, sample } = source;
  const { negatives, directed, kinds } = info.treatment;
  const notices = [...info.notices, ...added.slice(sample && files[1]?.name.endsWith('.groups.tsv') ? 1 : 0)];
  const preview = (): void =>
    usePreview.setState({ opening: { files, state: currentState(), continues: true }, fault: null });
  return (
    <Step title="Network" result={`${counted(info.nodes, 'node')}, ${counted(info.links, 'link')}`}>
      <p className="muted small">{info.description}</p>
      {negatives > 0 && <Negatives info={info} />}
      {directed && kinds.length === 0 && <Direction info={info} />}
      <div className="network-choice stack">
        {kinds.length > 0 && <Kinds info={info} />}
        <Label info={info} />
      </div>
      {notices.length > 0 && (
        <details className="fold notices">
          <summary>
            {counted(notices.length, 'note')}: {notices[0]}
          </summary>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it. */}
          <ul className="note small stack" aria-label="Merged or left out" tabIndex={0}>
            {[...new Set(notices)].map((notice) => (
              <li key={notice}>{notice}</li>
            ))}
          </ul>
        </details>
      )}
      <div className="row wrap links small">
        <button type="button" className="link" onClick={preview}>
          Reading options
        </button>
        <button
          type="button"
          className="link"
          title="A node table, a .clu file or a list of groups"
          onClick={() => chooseFiles(true)}
        >
          Add attributes
        </button>
      </div>
    </Step>
  );
}
