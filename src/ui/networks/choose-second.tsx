import { Columns2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { openSecond, weightBy } from '../../state/second.ts';
import { useWork } from '../../state/work.ts';
import { Button } from '../controls/button.tsx';
import { Select } from '../controls/fields.tsx';

function TwoWeights({ names }: { names: string[] }): ReactElement {
  const [first, setFirst] = useState(names[0]);
  const [second, setSecond] = useState(names[1]);
  const choices = names.map((name) => [name, name] as const);
  return (
    <>
      <p className="muted small">Or weight this network by two values of its nodes, such as expression.</p>
      <Select label="First condition" value={first} choices={choices} onChange={setFirst} />
      <Select label="Second condition" value={second} choices={choices} onChange={setSecond} />
      <Button disabled={first === second} onClick={() => void weightBy(first, second)}>
        Compare the conditions
      </Button>
    </>
  );
}

/** The field is made on demand, so that the page has only one, which opens networks. */
function choose(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => {
    const files = Array.from(input.files ?? [], (file) => ({ name: file.name, blob: file }));
    if (files.length > 0) void openSecond(files);
  };
  input.click();
}

export function ChooseSecond(): ReactElement {
  const attributes = useWork(({ source }) => source?.info.attributes) ?? [];
  const numeric = attributes.filter(({ kind }) => kind === 'number').map(({ name }) => name);
  return (
    <section className="stack" aria-label="Two networks">
      <h3>Two networks</h3>
      <Button icon={Columns2} onClick={choose}>
        Open a second network…
      </Button>
      {numeric.length > 1 ? (
        <TwoWeights key={numeric.join()} names={numeric} />
      ) : (
        <p className="muted small">
          Or drop a node table with two columns of numbers, such as expression, to compare two conditions.
        </p>
      )}
    </section>
  );
}
