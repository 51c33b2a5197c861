// Figures as Markdown.

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function seconds(value: number): string {
  return `${value.toFixed(value < 10 ? 2 : 1)} s`;
}

export function megabytes(value: number): string {
  return `${whole(value)} MB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

/** The time and peak memory of a measurement, in one cell. */
export function cost(sample: { seconds: number; megabytes: number }): string {
  return `${seconds(sample.seconds)}, ${megabytes(sample.megabytes)}`;
}

export function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
