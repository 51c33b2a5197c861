/** The pulls on the nodes around one growing zone. `zone` holds its nodes in the order they joined. */
export interface Pulls {
  /** Takes a node into the zone and returns the weight of its links into it. */
  join(node: number): number;
  /**
   * As `join`, but without visiting the hub's links: it moves to a copy of the pulls that already holds
   * them, and repeats there what the `count` nodes before the hub did. At most once in a zone.
   */
  joinHub(hub: number, zone: Int32Array, count: number): number;
  /** Appends the nodes of greatest pull if they pass the test, and returns the zone's new size. */
  select(zone: Int32Array, size: number, inside: number): number;
  /** Forgets the zone, of which `count` nodes had joined by visiting `visits` links. */
  clear(zone: Int32Array, count: number, visits: number): void;
}

/** Wiping a whole array costs as much as revisiting one link for this many entries. */
export const WIPE_RATIO = 12;
