import type { ReactElement } from 'react';

export function Swatch({ colour }: { colour: string }): ReactElement {
  return <span className="swatch" style={{ background: colour }} />;
}
