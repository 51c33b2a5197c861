import './start.css';
import { ClipboardPaste, FolderOpen, ShieldCheck } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { SAMPLES } from '../../state/sample-list.ts';
import { openSample } from '../../state/samples.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { Presets } from '../recipe/presets.tsx';
import { chooseFiles } from '../shell/file-intake.tsx';
import { PasteDialog } from './paste-dialog.tsx';
import { SavedList } from './saved-list.tsx';

export function Start(): ReactElement {
  const [pasting, setPasting] = useState(false);
  const isOpen = useWork(({ source }) => source !== null);
  return (
    <div className="start">
      <section className="hero">
        <h1>Find the overlapping modules of your network</h1>
        <p className="lead">Drop a file anywhere on this window.</p>
        <div className="row wrap">
          <Button icon={FolderOpen} className="primary large" onClick={() => chooseFiles()}>
            Open a file
          </Button>
          <Button icon={ClipboardPaste} className="large" onClick={() => setPasting(true)}>
            Paste links
          </Button>
        </div>
        <p className="muted">
          CSV, Excel, Pajek, GraphML, GEXF, GML, SIF, Matrix Market or JSON, plain or zipped. Two columns of
          names are enough.
        </p>
        <p className="private">
          <ShieldCheck size={15} aria-hidden /> Files never leave your computer.
        </p>
      </section>
      <SavedList />
      <section className="stack">
        <div className="row wrap">
          <h2 className="grow">Or try a sample</h2>
          {!isOpen && (
            <div className="row wrap start-preset">
              <Presets />
            </div>
          )}
        </div>
        <ul className="samples">
          {SAMPLES.map(({ id, title, story, toTry, citation }) => (
            <li key={id}>
              <img src={`samples/${id}.webp`} alt="" width={480} height={270} />
              <h3>
                <button type="button" onClick={() => void openSample({ sample: id })}>
                  {title}
                </button>
              </h3>
              <p>{story}</p>
              <p className="grow">
                <b>Try:</b> {toTry}
              </p>
              <cite className="muted small">{citation}</cite>
            </li>
          ))}
        </ul>
      </section>
      <p className="muted small">
        The method: I. A. Kovács, R. Palotai, M. S. Szalay and P. Csermely, PLoS ONE 5(9): e12528 (2010). This
        app is an independent implementation under the MIT licence, built on{' '}
        <a href="licences.txt">open libraries</a>.
      </p>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </div>
  );
}
