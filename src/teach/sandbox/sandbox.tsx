import { type ReactElement, useCallback, useEffect, useRef } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { PresetName } from '../../engine/recipe.ts';
import { isFlag, oneOf } from '../../formats/saved-part.ts';
import { Segments } from '../../ui/controls/fields.tsx';
import { useKept } from '../../ui/use-kept.ts';
import type { Known } from '../answers/painting.ts';
import type { Sketch, SketchModules } from '../answers/sketch.ts';
import { Chip } from '../diagram/chip.tsx';
import { sketchFile } from '../files.ts';
import { Panel } from '../panel.tsx';
import { type Question, useTeachWorker } from '../use-teach-worker.ts';
import { type TableData, ValuesTable } from '../values-table.tsx';
import { Waiting } from '../waiting.tsx';
import { letter, PRESET_NAMES, sharesInWords } from '../words.ts';
import { Board } from './board.tsx';
import { SPACING } from './edits.ts';
import { undo, useDrawing } from './store.ts';
import { Tools } from './tools.tsx';

function tableOf({ links }: Sketch, { ids, strengths, slots }: SketchModules): TableData {
  const linksAt = (id: number): string =>
    links
      .flatMap(({ a, b, weight }) => (a === id || b === id ? [`${a + b - id} (${weight})`] : []))
      .join(', ');
  return {
    caption: 'Your network and its modules',
    head: ['Node', 'Linked to (weight)', 'Modules'],
    rows: ids.map((id, v) => [String(id), linksAt(id), sharesInWords(strengths, v, (k) => letter(slots[k]))]),
  };
}

function Found({ members, slots }: Known): ReactElement {
  return (
    <div className="teach-found">
      <h2 aria-live="polite">{counted(slots.length, 'module')}</h2>
      <ul>
        {[...slots.entries()]
          .sort((p, q) => p[1] - q[1])
          .map(([k, slot]) => (
            <li key={slot}>
              <Chip slot={slot} name={letter(slot)} />
              <span className="muted">{members[k].toSorted((a, b) => a - b).join(', ') || 'no members'}</span>
            </li>
          ))}
      </ul>
    </div>
  );
}

function undoByKey(event: KeyboardEvent): void {
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
  if (isTyping || event.key !== 'z' || event.shiftKey || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  undo();
}

export function Sandbox({ onOpenFiles }: { onOpenFiles(files: File[]): void }): ReactElement {
  const { sketch, selected } = useDrawing();
  const [preset, setPreset] = useKept<PresetName>(
    'sandbox-preset',
    'classic',
    oneOf(...Object.keys(PRESET_NAMES)),
  );
  const [asTable, setAsTable] = useKept('sandbox-table', false, isFlag);
  const known = useRef<Known>(null);
  const answer = useTeachWorker(
    useCallback<Question<SketchModules>>(
      async (api) => {
        const modules = await api.analyseSketch(sketch, SPACING, preset, known.current);
        known.current = { members: modules.members, slots: modules.slots };
        return modules;
      },
      [sketch, preset],
    ),
  );
  const modules = answer.value;
  useEffect(() => {
    addEventListener('keydown', undoByKey);
    return () => removeEventListener('keydown', undoByKey);
  }, []);
  return (
    <div className="teach-bench">
      <Panel
        asTable={asTable}
        onTable={setAsTable}
        onOpen={sketch.links.length > 0 ? () => onOpenFiles([sketchFile(sketch)]) : undefined}
      >
        <Segments<PresetName>
          label="Recipe"
          value={preset}
          choices={[
            ['auto', PRESET_NAMES.auto],
            ['classic', PRESET_NAMES.classic],
          ]}
          onChange={setPreset}
        />
        <Tools />
        {modules && <Found members={modules.members} slots={modules.slots} />}
      </Panel>
      <div className="teach-stage">
        {answer.error !== null ? (
          <Waiting answer={answer} />
        ) : asTable && modules ? (
          <ValuesTable {...tableOf(sketch, modules)} />
        ) : (
          <>
            <p className="teach-hint">
              {selected?.length === 1
                ? `Click another node to link it to node ${selected[0]}, or the background to let go.`
                : 'Click the background to add a node, two nodes to link them, a link to weigh it. Drag to move.'}
            </p>
            <Board modules={modules} />
          </>
        )}
      </div>
    </div>
  );
}
