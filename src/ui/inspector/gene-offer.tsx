import { Tags, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { isShipped, SHIPPED_CREDIT } from '../../formats/sets/shipped.ts';
import { ask } from '../../state/connection.ts';
import { complain } from '../../state/messages.ts';
import { addShippedSets, looksHuman } from '../../state/shipped-sets.ts';
import { useWork } from '../../state/work.ts';
import { Button, IconButton } from '../controls/button.tsx';

export function GeneOffer(): ReactElement | null {
  const info = useWork(({ source, picture }) => (picture ? source?.info : undefined));
  const [state, setState] = useState<'unknown' | 'offered' | 'adding' | 'dismissed'>('unknown');
  const added = info?.attributes.some(({ name }) => isShipped(name));
  useEffect(() => {
    if (!info || added || state !== 'unknown') return;
    // An offer that cannot be made is not worth an error.
    ask((queries) => queries.meaning.someNames())
      .then(looksHuman)
      .then((human) => human && setState('offered'))
      .catch(() => {});
  }, [info, added, state]);
  if (added || state === 'unknown' || state === 'dismissed') return null;
  const add = (): void => {
    setState('adding');
    addShippedSets()
      .catch(complain)
      .finally(() => setState('offered'));
  };
  return (
    <div className="gene-offer small">
      <div className="row">
        <p className="grow">These look like human genes.</p>
        <IconButton icon={X} label="Do not offer the Gene Ontology" onClick={() => setState('dismissed')} />
      </div>
      <Button
        className="primary"
        icon={Tags}
        title={SHIPPED_CREDIT}
        disabled={state === 'adding'}
        onClick={add}
      >
        {state === 'adding' ? 'Loading the Gene Ontology…' : 'Name modules by Gene Ontology'}
      </Button>
    </div>
  );
}
