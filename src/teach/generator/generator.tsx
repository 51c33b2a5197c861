import { Dices } from 'lucide-react';
import { type ReactElement, useCallback } from 'react';
import { create } from 'zustand';
import { counted } from '../../engine/core/numbers.ts';
import { isFlag, isIndex } from '../../formats/saved-part.ts';
import { keepInTab } from '../../state/tab.ts';
import { IconButton } from '../../ui/controls/button.tsx';
import { Slider } from '../../ui/controls/fields.tsx';
import { NumberInput } from '../../ui/controls/number-input.tsx';
import { useKept } from '../../ui/use-kept.ts';
import { twoPlaces } from '../../ui/words.ts';
import type { Painting } from '../answers/painting.ts';
import type { Trial, TrialSettings } from '../answers/trial.ts';
import { Bars } from '../diagram/bars.tsx';
import { fitGround } from '../diagram/fit.ts';
import { Modules } from '../diagram/marks.tsx';
import { Plot } from '../diagram/plot.tsx';
import { trialFiles } from '../files.ts';
import { Panel } from '../panel.tsx';
import { type Question, useTeachWorker } from '../use-teach-worker.ts';
import { type TableData, ValuesTable } from '../values-table.tsx';
import { Waiting } from '../waiting.tsx';
import { letter, PRESET_NAMES } from '../words.ts';

const PRESETS = ['auto', 'classic'] as const;
const MOST_SEED = 9999;

// Kept outside the page, so that the settings survive a visit to the workbench.
const useSettings = create<TrialSettings>(() => ({ nodes: 120, mixing: 0.15, overlap: 0.1, seed: 1 }));
keepInTab('generator', useSettings, {
  nodes: isIndex,
  mixing: Number.isFinite,
  overlap: Number.isFinite,
  seed: isIndex,
});
const change = (settings: Partial<TrialSettings>): void => useSettings.setState(settings);

function namesOf({ network }: Trial): string[] {
  return Array.from({ length: network.nodeCount }, (_, v) => String(v + 1));
}

function tableOf(trial: Trial): TableData {
  const lettersAt = ({ members, slots }: Painting, v: number): string =>
    slots
      .filter((_, k) => members[k].includes(v))
      .map(letter)
      .sort()
      .join(', ') || 'none';
  const paintings = [trial.truth, ...PRESETS.map((preset) => trial.found[preset])];
  return {
    caption: 'Each node’s planted groups and found modules',
    head: ['Node', 'Planted', ...PRESETS.map((preset) => PRESET_NAMES[preset])],
    rows: namesOf(trial).map((name, v) => [name, ...paintings.map((painting) => lettersAt(painting, v))]),
  };
}

function View({
  trial,
  painting,
  title,
  count,
}: {
  trial: Trial;
  painting: Painting;
  title: string;
  count: string;
}): ReactElement {
  return (
    <div className="teach-aside teach-view">
      <h2>
        {title} <span className="muted">{count}</span>
      </h2>
      <Plot label={`${title}: the network with ${count}`}>
        {(size) => (
          <Modules
            fit={fitGround(trial, size)}
            names={namesOf(trial)}
            network={trial.network}
            painting={painting}
          />
        )}
      </Plot>
    </div>
  );
}

function Scores({ found }: Trial): ReactElement {
  return (
    <div className="teach-aside teach-scores">
      <h2>Score against the truth</h2>
      <div aria-live="polite" aria-atomic>
        <Bars
          low={0}
          high={1}
          bars={PRESETS.map((preset) => {
            const { score } = found[preset];
            return {
              key: preset,
              name: PRESET_NAMES[preset],
              value: score,
              text: twoPlaces(score),
              passes: false,
            };
          })}
        />
      </div>
      <p className="muted">
        Overlapping normalised mutual information: 1 when the modules are exactly the planted groups, near 0
        when they say nothing of them. A module takes the colour of the group that it is most like.
      </p>
    </div>
  );
}

function Outcome({ trial, asTable }: { trial: Trial; asTable: boolean }): ReactElement {
  if (asTable) {
    return (
      <>
        <Scores {...trial} />
        <ValuesTable {...tableOf(trial)} />
      </>
    );
  }
  const count = `${counted(trial.truth.slots.length, 'group')}, ${counted(trial.network.linkCount, 'link')}`;
  return (
    <div className="teach-quarters">
      <View trial={trial} painting={trial.truth} title="Planted" count={count} />
      <Scores {...trial} />
      {PRESETS.map((preset) => (
        <View
          key={preset}
          trial={trial}
          painting={trial.found[preset]}
          title={PRESET_NAMES[preset]}
          count={counted(trial.found[preset].slots.length, 'module')}
        />
      ))}
    </div>
  );
}

export function Generator({ onOpenFiles }: { onOpenFiles(files: File[]): void }): ReactElement {
  const settings = useSettings();
  const { nodes, mixing, overlap, seed } = settings;
  const [asTable, setAsTable] = useKept('generator-table', false, isFlag);
  const answer = useTeachWorker(useCallback<Question<Trial>>((api) => api.runTrial(settings), [settings]));
  const trial = answer.value;
  return (
    <div className="teach-bench">
      <Panel
        asTable={asTable}
        onTable={setAsTable}
        onOpen={trial && !answer.busy ? () => onOpenFiles(trialFiles(trial)) : undefined}
      >
        <div>
          <Slider
            label="Mixing"
            value={mixing}
            min={0}
            max={0.8}
            step={0.05}
            onChange={(value) => change({ mixing: value })}
          />
          <p className="muted">
            The part of a node’s links that lead outside its groups. Raise it until the modules fail.
          </p>
        </div>
        <div>
          <Slider
            label="Overlap"
            value={overlap}
            min={0}
            max={0.6}
            step={0.05}
            onChange={(value) => change({ overlap: value })}
          />
          <p className="muted">The part of the nodes that are in two groups.</p>
        </div>
        <Slider
          label="Nodes"
          value={nodes}
          min={60}
          max={400}
          step={20}
          onChange={(value) => change({ nodes: Math.round(value) })}
        />
        <div>
          <div className="row">
            <span className="grow">Seed</span>
            <IconButton
              icon={Dices}
              className=""
              label="Next seed"
              onClick={() => change({ seed: (seed % MOST_SEED) + 1 })}
            />
            <NumberInput
              label="Seed"
              value={seed}
              min={1}
              max={MOST_SEED}
              whole
              onChange={(value) => change({ seed: value })}
            />
          </div>
          <p className="muted">The same settings and seed always give the same network.</p>
        </div>
      </Panel>
      <div className="teach-stage" aria-busy={answer.busy}>
        {trial ? <Outcome {...{ trial, asTable }} /> : <Waiting answer={answer} />}
      </div>
    </div>
  );
}
