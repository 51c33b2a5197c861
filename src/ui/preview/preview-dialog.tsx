import './preview.css';
import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import type { Preview, ReadOptions } from '../../formats/dataset.ts';
import type { Fault, NetworkInfo } from '../../session/messages.ts';
import { once } from '../../state/connection.ts';
import { openDropped } from '../../state/drop.ts';
import { type Opening, usePreview } from '../../state/open.ts';
import { useSettings } from '../../state/settings.ts';
import { useWork } from '../../state/work.ts';
import { messageOf } from '../../workers/bridge.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { chooseFiles } from '../shell/file-intake.tsx';
import { Choices } from './choices.tsx';
import { Settings } from './settings.tsx';

interface Trial {
  options: ReadOptions;
  info?: NetworkInfo;
  fault?: Fault;
  /** The last one that the reader gave, so that the form outlasts a bad choice. */
  preview: Preview;
}

const NO_PREVIEW: Preview = { settings: {}, rows: [], parts: [], relations: [] };

function firstTrial({ state, continues }: Opening): Trial {
  const fault = usePreview.getState().fault ?? undefined;
  const info = continues && !fault ? useWork.getState().source?.info : undefined;
  return { options: state?.reading ?? {}, info, fault, preview: (info ?? fault)?.preview ?? NO_PREVIEW };
}

function Rows({ preview: { rows, settings } }: { preview: Preview }): ReactElement {
  const roles = new Map([
    ...(settings.targetColumns ?? []).map((column) => [column, 'To'] as const),
    [settings.sourceColumn, 'From'],
    [settings.targetColumn, 'To'],
    [settings.weightColumn, 'Weight'],
  ]);
  const columns = Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, i) => i + 1);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it.
    <div className="preview-rows" tabIndex={0}>
      <table className="table small" aria-label="The first rows">
        <thead hidden={columns.length < 2}>
          <tr>
            {columns.map((column) => (
              <th key={column}>{roles.get(column) ?? column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([i, cells]) => (
            <tr key={i} className={i === 0 && settings.header ? 'header' : ''}>
              {columns.map((column) => (
                <td key={column} className={roles.has(column) ? 'used' : ''}>
                  {cells[column - 1]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Tries each choice on a worker of its own, so what is open stays as it is until the user confirms. */
export function PreviewDialog({ opening }: { opening: Opening }): ReactElement {
  const { files } = opening;
  const [trial, setTrial] = useState(() => firstTrial(opening));
  const [options, setOptions] = useState(trial.options);
  const [byHand, setByHand] = useState(false);
  const { info, fault, preview } = trial;
  const current = options === trial.options;
  useEffect(() => {
    if (current) return;
    const reading = new AbortController();
    const take = (read: NetworkInfo | { fault: Fault }): void => {
      if (reading.signal.aborted) return;
      setTrial((before) =>
        'fault' in read
          ? { options, ...read, preview: read.fault.preview ?? before.preview }
          : { options, info: read, preview: read.preview },
      );
    };
    once(async (api) => api.open(files, options), reading.signal).then(take, (error: unknown) =>
      take({ fault: { message: messageOf(error) } }),
    );
    return () => reading.abort();
  }, [files, options, current]);

  const close = (): void => usePreview.setState({ opening: null, fault: null });
  const confirm = (reading: ReadOptions): void => {
    close();
    if (opening.continues) useSettings.setState({ reading });
    else void openDropped({ ...opening, state: { ...opening.state, reading } });
  };
  // Another file or part is another network, to which the other choices do not carry over.
  const change = (part: ReadOptions): void => {
    const kept = 'file' in part ? {} : 'part' in part ? { file: options.file } : options;
    setByHand(true);
    setOptions(JSON.parse(JSON.stringify({ ...kept, ...part })));
  };
  const choices = (current && fault?.choices) || [];
  const lacksLinks = fault?.aboutNodes === true && !opening.continues;
  const asking = !byHand && (choices.length > 0 || lacksLinks);
  const name = fault?.file ?? preview.settings.file ?? files[0].name;
  return (
    <Dialog
      title={asking && !lacksLinks ? `Which network is in ${name}?` : `How to read ${name}`}
      onClose={close}
    >
      {fault && (
        <p className={asking ? '' : 'note'} role="alert">
          {asking ? fault.message.replace(/^Line \d+: /, '') : fault.message}
        </p>
      )}
      {asking && choices.length > 0 && (
        <Choices choices={choices} onChoose={(choice) => confirm(choice.options)} />
      )}
      {!asking && (
        <Settings
          preview={preview}
          options={options}
          files={files.map((file) => file.name)}
          kinds={info?.treatment.kinds ?? []}
          doubt={fault?.option}
          onChange={change}
        />
      )}
      {preview.rows.length > 0 && (
        <Rows preview={asking ? { ...preview, settings: { header: preview.settings.header } } : preview} />
      )}
      {info && <p className="muted small">{[info.description, ...info.notices].join(' ')}</p>}
      {asking ? (
        <div className="row actions">
          <Button onClick={() => setByHand(true)}>Read it another way</Button>
          {lacksLinks && (
            <Button className="primary" onClick={() => chooseFiles()}>
              Choose the file of links
            </Button>
          )}
        </div>
      ) : (
        <div className="row">
          <b className="grow" aria-live="polite">
            {!current ? 'Reading…' : info && `${counted(info.nodes, 'node')}, ${counted(info.links, 'link')}`}
          </b>
          <Button disabled={Object.keys(options).length === 0} onClick={() => setOptions({})}>
            Reset
          </Button>
          <Button className="primary" disabled={!current || !info} onClick={() => confirm(options)}>
            {opening.continues ? 'Apply' : 'Open'}
          </Button>
        </div>
      )}
    </Dialog>
  );
}
