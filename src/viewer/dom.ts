type Child = Node | string | false | null | undefined;
type Props = Record<string, string | number | boolean | ((event: never) => void)>;

const SVG = 'http://www.w3.org/2000/svg';

function fill<T extends Element>(element: T, props: Props, children: Child[]): T {
  for (const [name, value] of Object.entries(props)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else element.setAttribute(name, String(value));
  }
  element.append(...present(children));
  return element;
}

export function present(children: Child[]): (Node | string)[] {
  return children.filter((child): child is Node | string => Boolean(child));
}

/** Strings become text, never markup. A prop such as `onclick` adds a listener. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  props: Props = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), props, children);
}

export function svg(tag: string, props: Props, ...children: Child[]): SVGElement {
  return fill(document.createElementNS(SVG, tag), props, children);
}

export function iconButton(label: string, path: string, onclick: () => void, look = ''): HTMLButtonElement {
  const icon = svg(
    'svg',
    { class: 'glyph', viewBox: '0 0 16 16', 'aria-hidden': true },
    svg('path', { d: path }),
  );
  return html(
    'button',
    { type: 'button', class: `button icon ${look}`, 'aria-label': label, title: label, onclick },
    icon,
  );
}

export const CROSS = 'M4 4l8 8M12 4l-8 8';

export function swatch(colour: string): HTMLElement {
  return html('span', { class: 'swatch', style: `background:${colour}` });
}
