const PAINT = ['fill', 'stroke', 'font-size'];
const TITLE_HEIGHT = 24;

/** A chart on screen as a file of its own, with the theme's colours written in and its title above. */
export function standaloneSvg(chart: SVGSVGElement, title: string): string {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const originals = chart.querySelectorAll('*');
  copy.querySelectorAll('*').forEach((element, i) => {
    const style = getComputedStyle(originals[i]);
    for (const name of PAINT)
      if (element.hasAttribute(name)) element.setAttribute(name, style.getPropertyValue(name));
    element.removeAttribute('class');
    element.removeAttribute('style');
  });
  const { width, height } = chart.getBoundingClientRect();
  const page = getComputedStyle(document.body);
  const add = (tag: string, attributes: Record<string, string | number>): Element => {
    const element = document.createElementNS(chart.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    copy.prepend(element);
    return element;
  };
  add('text', { x: 8, y: -8, fill: page.color, 'font-size': 12, 'font-weight': 600 }).textContent = title;
  add('rect', { y: -TITLE_HEIGHT, width, height: height + TITLE_HEIGHT, fill: page.backgroundColor });
  copy.removeAttribute('style');
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height + TITLE_HEIGHT));
  copy.setAttribute('viewBox', `0 ${-TITLE_HEIGHT} ${width} ${height + TITLE_HEIGHT}`);
  copy.setAttribute('font-family', 'Inter, Helvetica, Arial, sans-serif');
  // Names may hold control characters, which XML forbids.
  return new XMLSerializer().serializeToString(copy).replace(/[^\P{Cc}\t\n\r]/gu, '\ufffd');
}
