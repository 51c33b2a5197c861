import type { ReactElement } from 'react';
import { isMeasure, MEASURES } from '../../engine/measures/table.ts';
import { useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { Help } from '../controls/help.tsx';
import { Swatch } from '../controls/swatch.tsx';
import { whole } from '../words.ts';

/** Modules are named in the drawing itself, so only other colourings need this. */
export function Legend(): ReactElement | null {
  const colourBy = useView(({ view }) => view.colourBy);
  const legend = useWork(({ picture }) =>
    picture?.appearance.nodeColours || picture?.appearance.terrain ? picture.appearance.legend : null,
  );
  if (!legend) return null;
  const help =
    colourBy === 'height'
      ? 'The ground is as high as the links on it. Contour lines join equal heights, and triangles mark the tops.'
      : isMeasure(colourBy) && MEASURES[colourBy].help;
  return (
    <div className="legend small">
      <div className="field-head">
        <b>{legend.title}</b>
        {help && <Help text={help} />}
      </div>
      {legend.kind === 'ramp' ? (
        <div className="row">
          {legend.low}
          <span
            className="ramp"
            style={{ background: `linear-gradient(to right, ${legend.colours.join()})` }}
          >
            {legend.middle}
          </span>
          {legend.high}
        </div>
      ) : (
        <ul className="row wrap">
          {legend.items.map(({ label, colour }) => (
            <li key={label} className="row">
              <Swatch colour={colour} />
              <span className="clip">{label}</span>
            </li>
          ))}
          {legend.more > 0 && <li className="muted">and {whole(legend.more)} more</li>}
        </ul>
      )}
    </div>
  );
}
