export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.095 ? 1 : 0)}%`;
}

export function whole(count: number): string {
  return count.toLocaleString('en-US');
}

/** With a true minus sign, and none before zero. */
export function twoPlaces(value: number): string {
  return value
    .toFixed(2)
    .replace(/^-(0\.00)/, '$1')
    .replace('-', '−');
}
