import { MEASURES, measureNotices } from '../../engine/measures/table.ts';
import type { Attribute } from '../../formats/dataset.ts';
import { changeNotices, NAME_RULES } from '../../formats/write/names.ts';
import type { Export, ExportSource } from '../export-source.ts';

function textsOf(attribute: Attribute): string[] {
  if (attribute.kind === 'number') return [attribute.name];
  const values = attribute.kind === 'text' ? attribute.values : attribute.labels;
  return [attribute.name, ...values.filter((value) => value !== null)];
}

async function measureNotes({ data, options }: ExportSource): Promise<string[]> {
  const { dataset, omittedMeasures = [] } = await data();
  if (!options.exactMeasuresOnly) return measureNotices(dataset.network);
  return omittedMeasures.map(
    (id) =>
      `${MEASURES[id].label} has no column, as it can only be sampled on a network of this size. --sampled-measures adds it.`,
  );
}

/** What these files respell or leave out. */
export async function exportNotices(files: Export[], source: ExportSource): Promise<string[]> {
  const { names, attributes } = source.session.dataset();
  const rules = new Set(files.flatMap(({ rule }) => rule ?? []));
  if (source.options.exactNames) rules.delete(NAME_RULES.spreadsheet);
  const notices = [...rules].flatMap((rule) => {
    const own = files.some((file) => file.rule === rule && file.attributes)
      ? attributes.flatMap(textsOf)
      : [];
    return changeNotices(names.concat(Object.values(source.options.names), own), rule);
  });
  if (files.some((file) => file.attributes)) notices.push(...(await measureNotes(source)));
  for (const file of files) notices.push(...((await file.notices?.(source)) ?? []));
  return [...new Set(notices)];
}
