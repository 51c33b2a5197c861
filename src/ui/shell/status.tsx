import { RefreshCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { RELEASE } from '../../engine/release.ts';
import { MOST_MODULES } from '../../graph/links-to-draw.ts';
import type { Activity } from '../../session/messages.ts';
import { cancelOpening, computeAfresh, reopen } from '../../state/open.ts';
import { cancel, refresh, sameModules } from '../../state/run.ts';
import { useSettings } from '../../state/settings.ts';
import { useWork, type Work } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { duration } from '../words.ts';

const DOING: Record<Activity, string> = {
  landscape: 'Raising the landscape',
  hills: 'Finding hills',
  refine: 'Refining',
  merge: 'Correlating',
  levels: 'Climbing levels',
  stability: 'Resampling links',
};

const WAITING: Partial<Record<Work['phase'], string>> = {
  asking: 'Waiting for your choice',
  stopped: 'Stopped',
  failed: 'Failed',
};

function headline(
  { opening, source, phase, picture, outcome: { modules = 0 } }: Work,
  current: boolean,
): string {
  if (opening !== null) return `Reading ${opening}…`;
  if (!source) return '';
  if (picture && current) {
    const count = picture.moduleKeys.length;
    // Such a network opens at a level above, but its result is still that of level 0.
    if (picture.level > 0 && modules > MOST_MODULES)
      return `${modules} modules, shown as ${count} at level ${picture.level}`;
    return `${count} ${count === 1 ? 'module' : 'modules'}${picture.level > 0 ? ` at level ${picture.level}` : ''}`;
  }
  return WAITING[phase] ?? 'Working…';
}

/** The count is withheld while a slow change is under way, since it would be that of another recipe. */
export function Status(): ReactElement {
  const work = useWork();
  const current = useSettings(({ recipe }) => sameModules(recipe, work.shown));
  const { opening, source, phase, picture, progress, release } = work;
  const busy =
    opening !== null || (source !== null && (progress !== null || (phase === 'computing' && !current)));
  return (
    <div className="status row grow" data-phase={opening === null ? phase : 'reading'}>
      <p role="status" className="clip">
        {headline(work, current)}
      </p>
      {busy && (
        <>
          <progress aria-label="Progress" value={opening === null ? progress?.fraction : undefined} />
          {opening === null && progress && (
            <span className="muted clip wide-only">
              {DOING[progress.activity]}
              {progress.secondsLeft !== null && `, about ${duration(progress.secondsLeft)} left`}
            </span>
          )}
          <Button onClick={opening === null ? cancel : cancelOpening}>Cancel</Button>
        </>
      )}
      {!busy && picture && current && (
        <span className="muted clip wide-only">{counted(picture.overlapping, 'node')} in more than one</span>
      )}
      {!busy && source && phase === 'stopped' && <Button onClick={refresh}>Resume</Button>}
      {!busy && source && phase === 'failed' && <Button onClick={reopen}>Start again</Button>}
      {!busy && picture && current && release !== RELEASE && (
        <Button
          icon={RefreshCw}
          className="quiet"
          title={`Find the modules again with ModuLand ${RELEASE}`}
          onClick={() => void computeAfresh()}
        >
          <span className="roomy">
            <span className="muted">Made by {release}</span> Compute afresh
          </span>
        </Button>
      )}
    </div>
  );
}
