/** Prefixed to an attribute's name to make the id of its field. */
export const ATTRIBUTE = 'attribute:';

export const MEASURES = {
  degree: { label: 'Degree', help: 'The number of links that the node has.' },
  height: { label: 'Height', help: 'The height of the node’s highest link.' },
  centrality: {
    label: 'Centrality',
    help: 'The sum of the heights of the node’s links. It is greatest in the cores of modules.',
  },
  overlap: {
    label: 'Overlap',
    help: 'The effective number of modules that the node belongs to: 1 inside one module, 2 when split evenly between two.',
  },
  bridgeness: {
    label: 'Bridgeness',
    help: 'How much of the overlaps between pairs of modules runs through this node. It is high where few others do the same job.',
  },
  effectiveDegree: {
    label: 'Effective degree',
    help: 'The number of links, counting weak ones for less. It equals the number of links when their weights are equal.',
  },
  moduleSize: { label: 'Module size', help: 'The size of the node’s main module.' },
  stability: {
    label: 'Stability',
    help: 'How well the node keeps its modules when the links are resampled: 1 always, 0 never.',
  },
} as const;

export type Measure = keyof typeof MEASURES;

export const MODULE_MEASURES = {
  members: { label: 'Members', help: 'The nodes whose strength here reaches the membership cut-off.' },
  size: { label: 'Size', help: 'The sum of all nodes’ strengths in the module.' },
  effectiveSize: { label: 'Effective size', help: 'The number of its nodes, counting weak ones for less.' },
} as const;

/** Three significant digits, but every whole digit from a thousand to a million. */
export function brief(value: number): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e15)) return value.toExponential(1);
  if (size >= 1e6) return value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
  const digits = size >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits);
}
