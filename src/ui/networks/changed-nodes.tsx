import { ArrowRight } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { NO_COLOUR } from '../../graph/palette.ts';
import type { ChangeOrder } from '../../session/networks/difference.ts';
import type { Report } from '../../session/networks/report.ts';
import { Select } from '../controls/fields.tsx';
import { Swatch } from '../controls/swatch.tsx';
import { NodeButton } from '../refs.tsx';
import { twoPlaces } from '../words.ts';

const ORDERS = [
  ['change', 'Shares'],
  ['overlap', 'Overlap'],
  ['bridgeness', 'Bridgeness'],
] as const;

const HELP: Record<ChangeOrder, string> = {
  change:
    'From 0 to 1: the part of a node’s shares that lies in other modules now. It counts in full where all of the node’s own links changed, and a tenth where none did.',
  overlap: 'How many more or fewer modules a node is spread over.',
  bridgeness: 'How much more or less a node bridges modules, in multiples of its network’s mean.',
};

export function ChangedNodes({ changed }: Pick<Report, 'changed'>): ReactElement {
  const [order, setOrder] = useState<ChangeOrder>('change');
  return (
    <>
      <Select<ChangeOrder>
        label="Most changed in"
        value={order}
        choices={ORDERS}
        help={HELP[order]}
        onChange={setOrder}
      />
      {changed[order].length === 0 && <p className="muted">No node changed in this.</p>}
      <ol className="changed-nodes" aria-label="Most changed nodes">
        {changed[order].map(({ node, before, after, amount }) => (
          <li key={node.node}>
            <NodeButton node={node}>
              <span
                className="row move"
                title={`From ${before?.name ?? 'no module'} to ${after?.name ?? 'no module'}`}
              >
                <Swatch colour={before?.colour ?? NO_COLOUR} />
                <ArrowRight size={11} aria-hidden />
                <Swatch colour={after?.colour ?? NO_COLOUR} />
              </span>
              <span className="amount">
                {order !== 'change' && amount > 0 && '+'}
                {twoPlaces(amount)}
              </span>
            </NodeButton>
          </li>
        ))}
      </ol>
    </>
  );
}
