import type { ReactElement } from 'react';
import { categoryColour } from '../../graph/palette.ts';
import { Swatch } from '../../ui/controls/swatch.tsx';

/** A module's name after its colour. */
export function Chip({ slot, name }: { slot: number; name: string }): ReactElement {
  return (
    <span className="teach-chip">
      <Swatch colour={categoryColour(slot)} />
      {name}
    </span>
  );
}
