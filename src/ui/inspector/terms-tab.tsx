import { ChartScatter } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { SIGNIFICANT } from '../../engine/meaning/statistics.ts';
import { isShipped, SHIPPED_CREDIT } from '../../formats/sets/shipped.ts';
import type { SourceInfo } from '../../session/questions/meaning.ts';
import { changeTerms, useMeaning } from '../../state/meaning.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { Check, Segments } from '../controls/fields.tsx';
import { ModuleButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { whole } from '../words.ts';
import { SaveTable } from './parts.tsx';
import { TermButton } from './term-button.tsx';

const DotPlotDialog = lazy(async () => ({ default: (await import('./dot-plot.tsx')).DotPlotDialog }));

const ON = [
  ['members', 'All members'],
  ['core', 'The ten strongest'],
] as const;

function Sources({ sources }: { sources: SourceInfo[] }): ReactElement {
  const { unused, on } = useMeaning(({ terms }) => terms);
  const nodes = useWork(({ source }) => source?.info.nodes ?? 0);
  const used = sources.filter(({ name }) => !unused.includes(name));
  const uncovered = useAnswer((queries) => queries.meaning.uncovered());
  return (
    <details className="fold" open={used.length === 0 || undefined}>
      <summary>
        The background is the network’s {counted(nodes, 'node')}
        {uncovered && `; ${whole(nodes - uncovered.count)} of their names matched`}
      </summary>
      <div className="stack small">
        {sources.map(({ name, sets, matched }) => (
          <div key={name}>
            <Check
              label={name}
              value={!unused.includes(name)}
              onChange={(use) =>
                changeTerms({ unused: use ? unused.filter((other) => other !== name) : [...unused, name] })
              }
            />
            <p className="muted source-counts">
              {counted(sets, 'set')} tested, {counted(matched, 'name')} matched
            </p>
          </div>
        ))}
        {uncovered && uncovered.count > 0 && used.length > 0 && (
          <p className="muted unmatched">
            In no set: {uncovered.names.join(', ')}
            {uncovered.count > uncovered.names.length &&
              ` and ${whole(uncovered.count - uncovered.names.length)} more`}
            .
          </p>
        )}
        <Segments
          label="The nodes of a module that are tested"
          value={on}
          choices={ON}
          onChange={(on) => changeTerms({ on })}
        />
        <p className="muted">
          One-sided hypergeometric test. q is p after Benjamini–Hochberg correction for the sets of one
          source, and terms with q ≤ {SIGNIFICANT} are listed. Drop a GMT, a GAF or a table of node and term
          to add sets.
        </p>
        {sources.some(({ name }) => isShipped(name)) && <p className="muted">{SHIPPED_CREDIT}</p>}
      </div>
    </details>
  );
}

export function TermsTab({ sources }: { sources: SourceInfo[] }): ReactElement {
  const overview = useAnswer((queries) => queries.meaning.overview());
  const naming = useMeaning(({ terms }) => terms.naming);
  const [plotted, setPlotted] = useState(false);
  const { modules = [], rich = 0, of = 0 } = overview ?? {};
  return (
    <div className="inspector-page stack">
      <div className="row">
        <Button
          aria-pressed={naming}
          title="Modules go by their best term. Names that you typed stay."
          onClick={() => changeTerms({ naming: !naming })}
        >
          Name modules
        </Button>
        <Button icon={ChartScatter} disabled={rich === 0} onClick={() => setPlotted(true)}>
          Dot plot
        </Button>
        <SaveTable kind="enrichment" label="Save the terms as a table" />
      </div>
      <Sources sources={sources} />
      {modules.map((module) => (
        <section key={module.key} className="module-terms" aria-label={module.name}>
          <ModuleButton module={module} />
          {module.terms.map((term) => (
            <TermButton key={`${term.set}:${term.source}`} term={term} />
          ))}
        </section>
      ))}
      {rich > modules.length && (
        <p className="muted small">
          The saved table has {counted(rich - modules.length, 'smaller module')} with terms.
        </p>
      )}
      {of > rich && (
        <p className="muted small">
          {rich === 0 ? 'No module has a' : `${counted(of - rich, 'module has', 'modules have')} no`} term
          with q ≤ {SIGNIFICANT}.
        </p>
      )}
      <Suspense>{plotted && <DotPlotDialog onClose={() => setPlotted(false)} />}</Suspense>
    </div>
  );
}
