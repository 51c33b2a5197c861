// The stages of a result as cx* files.
import { identify, writeCxb, writeCxl, writeCxp } from '../../formats/cx/index.ts';
import type { ExportSource } from '../export-source.ts';

export function cxl({ session, hierarchy: { recipe, heights } }: ExportSource): Uint8Array {
  const { landscape: method, x, emphasis } = recipe;
  return writeCxl({
    identity: identify(session.dataset().network),
    method,
    x,
    higher: false,
    emphasis,
    heights,
  });
}

export async function cxb({ session, hierarchy }: ExportSource): Promise<Uint8Array> {
  const { hills: method, norm } = hierarchy.recipe;
  const strengths = await (await hierarchy.layer(0)).strengths();
  return writeCxb({ identity: identify(session.dataset().network), method, norm, strengths });
}

export async function cxp(source: ExportSource): Promise<Uint8Array> {
  const { dataset, level, strengths } = await source.layer();
  return writeCxp({ identity: identify(dataset.network), level, strengths: await strengths() });
}
