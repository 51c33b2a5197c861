// Modules and nodes named in text. They select and light up the same way wherever they appear.
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import type { ModuleRef, NodeRef } from '../session/messages.ts';
import { hover, select, selectModule } from '../state/view.ts';
import { Swatch } from './controls/swatch.tsx';

export function lightsUp(
  keys: number[],
): Pick<ComponentProps<'button'>, 'onPointerMove' | 'onPointerLeave' | 'onFocus' | 'onBlur'> {
  const on = (): void => hover(keys);
  const off = (): void => hover([]);
  // On moving, not entering: a list that appears under a resting pointer should not fade the drawing.
  return { onPointerMove: on, onPointerLeave: off, onFocus: on, onBlur: off };
}

export function ModuleButton({
  module,
  children,
}: {
  module: ModuleRef;
  children?: ReactNode;
}): ReactElement {
  return (
    <button
      type="button"
      className="ref"
      {...lightsUp([module.key])}
      onClick={(event) => selectModule(module.key, event.shiftKey, true)}
    >
      <Swatch colour={module.colour} />
      <span className="clip grow">{module.name}</span>
      {children}
    </button>
  );
}

export function NodeButton({
  node,
  colour,
  children,
}: {
  node: NodeRef;
  colour?: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <button type="button" className="ref" onClick={() => select({ kind: 'node', node: node.node }, true)}>
      {colour && <Swatch colour={colour} />}
      <span className="clip grow">{node.name}</span>
      {children}
    </button>
  );
}
