import { type ReactElement, useEffect, useState } from 'react';
import { toSvg } from '../../graph/drawing/to-svg.ts';
import { usePlaced } from '../../state/placement.ts';
import { useTheme } from '../../state/theme.ts';
import { useSelection } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';
import { figure } from './figure.ts';
import { shownNow } from './shown.ts';

/** The stand-in for the live drawing where there is no WebGL2. */
export function Still(): ReactElement {
  const [address, setAddress] = useState<string | null>(null);
  const settled = useWork((work) => work.settled);
  const positions = usePlaced((placed) => (placed.settling ? null : placed.positions));
  const selection = useSelection((state) => state.selection);
  const theme = useTheme();
  useEffect(() => {
    if (!shownNow()) return;
    const made = URL.createObjectURL(new Blob([toSvg(figure())], { type: 'image/svg+xml' }));
    setAddress(made);
    return () => URL.revokeObjectURL(made);
  }, [settled, positions, selection, theme]);
  return <div className="still">{address && <img src={address} alt="The network and its modules" />}</div>;
}
