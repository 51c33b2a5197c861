import { type ReactElement, useCallback, useRef } from 'react';
import type { Dataset } from '../../formats/dataset.ts';
import { isFlag, isObject } from '../../formats/saved-part.ts';
import { useKept } from '../../ui/use-kept.ts';
import type { Lesson, Subject } from '../answers/lesson.ts';
import type { TraceChoices } from '../trace/index.ts';
import { type Question, useTeachWorker } from '../use-teach-worker.ts';
import { TableSwitch, ValuesTable } from '../values-table.tsx';
import { Waiting } from '../waiting.tsx';
import type { SettingProps } from './chapter.ts';
import { CHAPTERS } from './chapters.ts';
import { Transport } from './transport.tsx';
import { usePlayer } from './use-player.ts';

export async function loadKarate(): Promise<File> {
  const response = await fetch('samples/karate.net').catch(() => null);
  if (!response?.ok) {
    const cause = response ? `The server answered ${response.status}.` : 'The server did not answer.';
    throw new Error(`The karate club could not be loaded. ${cause}`);
  }
  return new File([await response.blob()], 'karate.net');
}

function Steps({ lesson, choices, onChoose }: SettingProps): ReactElement {
  const lengths = CHAPTERS.map((chapter) => chapter.steps(lesson));
  const player = usePlayer(lengths);
  const [asTable, setAsTable] = useKept('lesson-table', false, isFlag);
  const { caption, table, Picture, Setting } = CHAPTERS[player.chapter];
  const shown = { lesson, step: player.step };
  const setting: SettingProps = {
    lesson,
    choices,
    onChoose(change) {
      onChoose(change);
      // A new start is watched from its beginning; of a new threshold one wants the outcome.
      player.go(player.chapter, 'start' in change ? 0 : Infinity);
    },
  };
  return (
    <>
      <div className="teach-lead">
        <p className="teach-caption" aria-live="polite">
          {caption(shown)}
        </p>
        {Setting && (
          <div className="teach-setting">
            <Setting {...setting} />
          </div>
        )}
      </div>
      {asTable ? <ValuesTable {...table(shown)} /> : <Picture {...shown} {...setting} />}
      <Transport player={player} length={lengths[player.chapter]}>
        <TableSwitch on={asTable} onChange={setAsTable} />
      </Transport>
    </>
  );
}

/** Loads its network once; give it a new key for another. */
export function How({ name = '', load }: { name?: string; load(): Promise<Dataset | File> }): ReactElement {
  const [chosen, setChosen] = useKept<Partial<TraceChoices>>(`lesson-choices ${name}`, {}, isObject);
  const loader = useRef(load);
  const subject = useRef<Subject>(null);
  const answer = useTeachWorker(
    useCallback<Question<Lesson>>(
      async (api) => {
        subject.current ??= await api.prepareSubject(await loader.current());
        return api.makeLesson(subject.current, {
          start: subject.current.highest,
          threshold: null,
          ...chosen,
        });
      },
      [chosen],
    ),
  );
  const lesson = answer.value;
  if (!lesson) return <Waiting answer={answer} />;
  return (
    <Steps
      lesson={lesson}
      choices={{ start: lesson.highest, threshold: null, ...chosen }}
      onChoose={(change) => setChosen({ ...chosen, ...change })}
    />
  );
}
