// Modules and nodes named in text. They select and light up the same way wherever they appear.
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { hover, select, selectModule } from '../state/view.ts';
import type { ModuleRef, NodeRef } from '../workers/session/messages.ts';
import { Swatch } from './controls/swatch.tsx';

export function lightsUp(
  keys: number[],
): Pick<ComponentProps<'button'>, 'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur'> {
  const on = (): void => hover(keys);
  const off = (): void => hover([]);
  return { onPointerEnter: on, onPointerLeave: off, onFocus: on, onBlur: off };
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
