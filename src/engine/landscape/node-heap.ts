/** A binary max-heap of nodes whose keys only rise. */
export class NodeHeap {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly keys: Float64Array;
  /** Positions count from 1; 0 means absent. */
  private readonly position: Int32Array;

  constructor(nodeCount: number) {
    this.nodes = new Int32Array(nodeCount + 2);
    this.keys = new Float64Array(nodeCount + 2);
    this.position = new Int32Array(nodeCount);
    this.keys[0] = Infinity;
  }

  /** Adds a node, or raises its key. */
  raise(node: number, key: number): void {
    const { nodes, keys, position } = this;
    let at = position[node] || ++this.size;
    for (let parent = at >> 1; keys[parent] < key; parent = at >> 1) {
      keys[at] = keys[parent];
      nodes[at] = nodes[parent];
      position[nodes[at]] = at;
      at = parent;
    }
    keys[at] = key;
    nodes[at] = node;
    position[node] = at;
  }

  pop(): number {
    const { nodes, keys, position } = this;
    const top = nodes[1];
    const node = nodes[this.size];
    const key = keys[this.size];
    const size = --this.size;
    let at = 1;
    for (let child = 2; child <= size; child = 2 * at) {
      child += +(keys[child + 1] > keys[child]);
      if (keys[child] <= key) break;
      keys[at] = keys[child];
      nodes[at] = nodes[child];
      position[nodes[at]] = at;
      at = child;
    }
    keys[at] = key;
    nodes[at] = node;
    position[node] = at;
    position[top] = 0;
    return top;
  }
}
