import { ArrowRight } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { ModuleEvent } from '../../engine/compare/matches.ts';
import { counted } from '../../engine/core/numbers.ts';
import type { Fate, Report, SizedModule } from '../../session/networks/report.ts';
import { useSecond } from '../../state/second.ts';
import { type KeysBySide, useSides } from '../../state/side-drawings.ts';
import { hover } from '../../state/view.ts';
import { Swatch } from '../controls/swatch.tsx';
import { percent, whole } from '../words.ts';

const HEADINGS: Record<ModuleEvent, [one: string, many: string]> = {
  splits: ['module splits', 'modules split'],
  fuses: ['fusion', 'fusions'],
  appears: ['module appears', 'modules appear'],
  vanishes: ['module vanishes', 'modules vanish'],
  persists: ['module persists', 'modules persist'],
};

function Modules({ modules }: { modules: SizedModule[] }): ReactElement {
  return (
    <span className="fate-side">
      {modules.map(({ key, name, colour, members }) => (
        <span key={key} className="row" title={`${name}: ${counted(members, 'member')}`}>
          <Swatch colour={colour} />
          <span className="clip">{name}</span>
          <span className="muted">{whole(members)}</span>
        </span>
      ))}
    </span>
  );
}

function Row({ fate: { event, before, after, jaccard } }: { fate: Fate }): ReactElement {
  const keys: KeysBySide = [before.map(({ key }) => key), after.map(({ key }) => key)];
  const chosen = useSides(({ chosen }) => JSON.stringify(chosen) === JSON.stringify(keys));
  const light = (lit: KeysBySide | null): void => {
    if (JSON.stringify(lit) !== JSON.stringify(useSides.getState().hovered))
      useSides.setState({ hovered: lit });
    // Of two weightings neither is the open network.
    if (useSecond.getState().second?.kind === 'network')
      hover((lit ?? useSides.getState().chosen)?.[0] ?? []);
  };
  return (
    <li>
      <button
        type="button"
        className="ref fate"
        aria-pressed={chosen}
        onPointerMove={() => light(keys)}
        onFocus={() => light(keys)}
        onPointerLeave={() => light(null)}
        onBlur={() => light(null)}
        onClick={() => useSides.setState({ chosen: chosen ? null : keys })}
      >
        {before.length > 0 && <Modules modules={before} />}
        {event === 'persists' ? (
          <span className="amount" title="Members in both, out of the members in either">
            {percent(jaccard)} the same
          </span>
        ) : (
          <>
            {before.length > 0 && after.length > 0 && <ArrowRight size={13} aria-label="becomes" />}
            {after.length > 0 && <Modules modules={after} />}
          </>
        )}
      </button>
    </li>
  );
}

/** What became of the modules. Those that persist are folded away while anything else has happened. */
export function Fates({ events }: Pick<Report, 'events'>): ReactElement {
  useEffect(
    () => () => {
      useSides.setState({ hovered: null, chosen: null });
      hover([]);
    },
    [],
  );
  const found = events.filter(({ count }) => count > 0);
  return (
    <div className="fates">
      {found.map(({ event, count, listed }) => (
        <details key={event} open={event !== 'persists' || found.length === 1}>
          <summary>{counted(count, ...HEADINGS[event])}</summary>
          <ul aria-label={HEADINGS[event][1]}>
            {listed.map((fate) => (
              <Row key={`${fate.before[0]?.key}:${fate.after[0]?.key}`} fate={fate} />
            ))}
          </ul>
          {listed.length < count && (
            <p className="muted small">The table has the other {whole(count - listed.length)}.</p>
          )}
        </details>
      ))}
    </div>
  );
}
