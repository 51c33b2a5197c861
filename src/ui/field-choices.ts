import { MEASURES } from '../engine/measures/table.ts';
import { ATTRIBUTE } from '../session/measure-names.ts';
import { useView } from '../state/view.ts';
import { useWork } from '../state/work.ts';
import type { Choices } from './controls/fields.tsx';
import { useAnswer } from './use-answer.ts';

/** The measures and attributes that can colour the nodes, and those of them that are numbers. */
export function useFieldChoices(): { all: Choices<string>; numbers: Choices<string> } {
  const attributes = useWork(({ source }) => source?.info.attributes) ?? [];
  const plain = useAnswer((queries) => queries.meaning.colouringAttributes()) ?? [];
  const hasStability = useWork(({ picture }) => picture?.hasStability);
  const colourBy = useView(({ view }) => view.colourBy);
  const measures = Object.entries(MEASURES)
    .filter(([, { from }]) => from !== 'stability' || hasStability)
    .map(([id, { label }]) => [id, label] as const);
  const withMeasures = (some: typeof attributes): Choices<string> => [
    ...some.map(({ name }) => [ATTRIBUTE + name, name] as const),
    ...measures,
  ];
  const colouring = attributes.filter(
    ({ name, kind }) => kind === 'number' || plain.includes(name) || ATTRIBUTE + name === colourBy,
  );
  return {
    all: withMeasures(colouring),
    numbers: withMeasures(attributes.filter(({ kind }) => kind === 'number')),
  };
}
