/** Reorders a stretch of two parallel arrays by falling value, and equal values by rising node. */
export function sortByFallingValue(node: Int32Array, value: Float64Array, from: number, to: number): void {
  const nodes = node.slice(from, to);
  const values = value.slice(from, to);
  const order = Array.from(nodes.keys()).sort((a, b) => values[b] - values[a] || nodes[a] - nodes[b]);
  for (let i = 0; i < order.length; i++) {
    node[from + i] = nodes[order[i]];
    value[from + i] = values[order[i]];
  }
}
