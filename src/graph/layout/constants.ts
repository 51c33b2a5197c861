/** In radians. Steps of it never fall into line. */
export const GOLDEN_ANGLE = 2.4;

/** Adding nodes to a finished layout. */
export const EXTENDING = {
  /** In spacings, above the nodes that no link joins to it. */
  gap: 3,
  rounds: 24,
};
