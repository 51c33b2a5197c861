import type { Sketch } from '../answers/sketch.ts';

const PLACES =
  '110,150 250,90 280,230 130,300 430,175 590,85 610,235 755,105 780,255 470,370 340,450 470,490 600,450';
const LINKS = `1,2,4 1,3,5 1,4,3 2,3,4 2,4,3 3,4,4 2,5,2 3,5,2
  5,6,2 5,7,2 6,7,4 6,8,4 6,9,3 7,8,3 7,9,4 8,9,5
  10,11,4 10,12,5 10,13,4 11,12,3 12,13,3 4,11,1 7,10,1`;

function rows(text: string): number[][] {
  return text.split(/\s+/).map((row) => row.split(',').map(Number));
}

/** Three tight groups, of which two share node 5. */
export const EXAMPLE: Sketch = {
  nodes: rows(PLACES).map(([x, y], i) => ({ id: i + 1, x, y })),
  links: rows(LINKS)
    .map(([a, b, weight]) => ({ a, b, weight }))
    .sort((p, q) => p.a - q.a || p.b - q.b),
};
