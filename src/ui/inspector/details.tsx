import { Spline } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { counted } from '../../engine/core/numbers.ts';
import { brief } from '../../session/measure-names.ts';
import { select, useSelection } from '../../state/view.ts';
import { Button } from '../controls/button.tsx';
import { ModuleButton, NodeButton } from '../refs.tsx';
import { useAnswer } from '../use-answer.ts';
import { percent, whole } from '../words.ts';
import { ModuleDetails } from './module-details.tsx';
import { Facts, Heading, Part, ShareList } from './parts.tsx';

function NodeDetails({ node }: { node: number }): ReactElement | null {
  const details = useAnswer((queries) => queries.details.node(node));
  useEffect(() => {
    if (details) useSelection.setState({ home: details.shares.top[0]?.key ?? null });
  }, [details]);
  if (!details) return null;
  const { name, shares, facts, neighbours, degree } = details;
  return (
    <>
      <Heading kind="Node">
        <h2 className="grow">{name}</h2>
      </Heading>
      <ShareList shares={shares} />
      <Facts facts={facts} />
      <Part title={`${counted(degree, 'neighbour')}, by link height`}>
        {neighbours.map((other) => (
          <div key={other.link} className="row neighbour">
            <NodeButton node={other} colour={other.colour} />
            <Button
              icon={Spline}
              className="quiet"
              title="Show this link"
              aria-label={`Link to ${other.name}, height ${brief(other.height)}`}
              onClick={() => select({ kind: 'link', link: other.link }, true)}
            >
              {brief(other.height)}
            </Button>
          </div>
        ))}
        {degree > neighbours.length && (
          <p className="muted small">and {whole(degree - neighbours.length)} lower</p>
        )}
      </Part>
    </>
  );
}

function LinkDetails({ link }: { link: number }): ReactElement | null {
  const details = useAnswer((queries) => queries.details.link(link));
  if (!details) return null;
  const { ends, facts, shares, fromEnds } = details;
  return (
    <>
      <Heading kind="Link">
        <h2 className="grow">{ends.map(({ name }) => name).join(' – ')}</h2>
      </Heading>
      <Facts facts={facts} />
      <ShareList shares={shares} />
      {fromEnds && (
        <p className="muted small">
          These modules are made of nodes, so a link’s shares are the mean of its two ends’.
        </p>
      )}
      <Part title="Ends">
        {ends.map((end) => (
          <NodeButton key={end.node} node={end} />
        ))}
      </Part>
    </>
  );
}

function Between({ keys }: { keys: number[] }): ReactElement | null {
  const between = useAnswer((queries) => queries.details.between(keys));
  useEffect(() => {
    if (between !== undefined) useSelection.setState({ shared: between?.members ?? [] });
  }, [between]);
  if (between === undefined) return null;
  const lists = [
    {
      title: `${counted(between?.members.length ?? 0, 'member')} of both`,
      nodes: between?.nodes.filter(({ member }) => member),
    },
    { title: 'In both, but under the cut-off', nodes: between?.nodes.filter(({ member }) => !member) },
  ];
  return (
    <>
      <Heading kind="Between">
        <h2 className="grow">two modules</h2>
      </Heading>
      <div>
        {between?.modules.map((module) => (
          <ModuleButton key={module.key} module={module} />
        ))}
      </div>
      {!between?.nodes.length && (
        <p className="muted">{between ? 'They share no node.' : 'One of them has been merged or is gone.'}</p>
      )}
      {lists.map(
        ({ title, nodes = [] }) =>
          nodes.length > 0 && (
            <Part key={title} title={title}>
              {nodes.map((node) => (
                <NodeButton key={node.node} node={node}>
                  <span className="amount">{node.shares.map(percent).join(' and ')}</span>
                </NodeButton>
              ))}
            </Part>
          ),
      )}
    </>
  );
}

export function Details(): ReactElement | null {
  const selection = useSelection((state) => state.selection);
  if (!selection) return null;
  return (
    <section key={JSON.stringify(selection)} className="details stack" aria-label="Details">
      {selection.kind === 'node' && <NodeDetails node={selection.node} />}
      {selection.kind === 'link' && <LinkDetails link={selection.link} />}
      {selection.kind === 'modules' &&
        (selection.keys.length > 1 ? (
          <Between keys={selection.keys} />
        ) : (
          <ModuleDetails moduleKey={selection.keys[0]} />
        ))}
    </section>
  );
}
