/** Counts from 1 to `total` at which to show a frame: the first few one by one, then at most `strides` even strides. */
export function stopsUpTo(total: number, singles: number, strides: number): number[] {
  const first = Math.min(total, singles);
  const stops = Array.from({ length: first }, (_, i) => i + 1);
  for (let i = 1; i <= strides; i++) stops.push(first + Math.ceil(((total - first) * i) / strides));
  return [...new Set(stops)].filter((stop) => stop > 0);
}
