/** Prefixed to an attribute's name to make the id of its field. */
export const ATTRIBUTE = 'attribute:';

export const MODULE_MEASURES = {
  members: {
    label: 'Members',
    help: 'The number of nodes whose strength here reaches the membership cut-off.',
  },
  effectiveSize: {
    label: 'Effective size',
    help: 'The number of nodes with any strength here, counting weak ones for less.',
  },
  size: {
    label: 'Total strength',
    help: 'The sum of all nodes’ strengths in the module. The method’s authors call it the module’s size.',
  },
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
