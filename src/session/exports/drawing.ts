// Exports that are pictures. They need colours and positions, even where no page has drawn the network.
import { DEFAULT_VIEW } from '../../formats/view.ts';
import type { Content } from '../../formats/write/chunks.ts';
import { positionsOf } from '../../formats/write/columns.ts';
import { cx2 } from '../../formats/write/cx2.ts';
import { layOut } from '../../graph/layout/layout.ts';
import type { Appearance } from '../../graph/scene.ts';
import { appearanceOf } from '../appearance.ts';
import { type DrawnNetwork, drawnNetworkFor } from '../drawing.ts';
import type { ExportSource } from '../export-source.ts';

export interface DrawnNodes {
  drawn: DrawnNetwork;
  appearance: Appearance;
  /** Of the drawn nodes: as on the user's screen, or else newly laid out. */
  positions(): Float32Array;
}

export async function drawNodes({ layer, options }: ExportSource): Promise<DrawnNodes> {
  const { colourBy = DEFAULT_VIEW.colourBy, sizeBy = DEFAULT_VIEW.sizeBy } = options;
  const view = { ...DEFAULT_VIEW, colourBy, sizeBy, mode: 'nodes' as const };
  const drawn = await drawnNetworkFor(await layer(), view, null);
  const appearance = await appearanceOf(await layer(), drawn, view);
  const { lineage } = await layer();
  const given = options.positions;
  const positions = (): Float32Array =>
    given
      ? Float32Array.from(
          { length: 2 * drawn.nodes.length },
          (_, i) => given[2 * drawn.nodes[i >> 1] + (i & 1)],
        )
      : layOut({ ...drawn.drawing.scene, pies: appearance.pies, sizes: appearance.nodeSizes, lineage });
  return { drawn, appearance, positions };
}

export async function styledCx2(source: ExportSource): Promise<Content> {
  const data = await source.data();
  const { drawn, positions } = await drawNodes(source);
  const whole = drawn.nodes.length === data.dataset.names.length;
  return cx2({
    ...data,
    moduleColours: (await source.layer()).colours,
    positions: positionsOf(data) ?? (whole ? positions() : null),
  });
}

export async function unplaced(source: ExportSource): Promise<string[]> {
  const { dataset, positions } = await source.data();
  if (positions || dataset.positions || (await drawNodes(source)).drawn.nodes.length === dataset.names.length)
    return [];
  return [
    'The network is too large to lay out, so the CX2 file has no positions. Cytoscape will place its nodes.',
  ];
}
