import Graph from 'graphology';
import Sigma from 'sigma';
import {
  type AttributeSpecification,
  type FragmentLayer,
  layerPlain,
  pathLine,
  sdfCircle,
} from 'sigma/rendering';
import { THINNEST_LINK, WEDGES } from '../drawing/marks.ts';
import { PIE_GLSL } from './shaders.ts';

export const COLOURS = Array.from({ length: WEDGES }, (_, i) => `colour${i}`);
/** The last wedge always ends at 1. */
export const ENDS = Array.from({ length: WEDGES - 1 }, (_, i) => `end${i}`);

/** Sigma draws a link half as wide as its size. */
export const SIZE_PER_WIDTH = 2;

function pieLayer(): FragmentLayer {
  const { FLOAT, UNSIGNED_BYTE } = WebGL2RenderingContext;
  const attributes: AttributeSpecification[] = [
    ...['rim', ...COLOURS].map((name) => ({
      name,
      source: name,
      size: 4 as const,
      type: UNSIGNED_BYTE,
      normalized: true,
    })),
    ...ENDS.map((name) => ({ name, source: name, size: 1 as const, type: FLOAT })),
  ];
  const parameters = attributes.map(({ name, size }) => `${size === 4 ? 'vec4' : 'float'} v_${name}`);
  const glsl = `${PIE_GLSL}
vec4 layer_pie(${parameters.join(', ')}) {
  vec2 pixel = context.uv / context.pixelToUV;
  vec3 colour = v_colour0.rgb;
  ${ENDS.map((end, i) => `colour = nextWedge(colour, v_${COLOURS[i + 1]}.rgb, v_${end}, pixel);`).join('\n  ')}
  return vec4(withRim(colour, v_rim.rgb, length(pixel), context.shapeSize / context.pixelToUV), 1.0);
}`;
  return { name: 'pie', uniforms: [], attributes, glsl };
}

/** A sigma over the unit square. Node and link sizes are multiplied by `unit()`, in pixels. */
export function createSigma(container: HTMLElement, unit: () => number): Sigma {
  const variables = Object.fromEntries([
    ...['rim', ...COLOURS].map((name) => [name, { type: 'color', default: '#000000' }]),
    ...ENDS.map((name) => [name, { type: 'number', default: 1 }]),
  ]);
  // A variable that is declared but not bound here keeps its first value for good.
  const bound = (names: string[]): Record<string, { attribute: string }> =>
    Object.fromEntries(names.map((attribute) => [attribute, { attribute }]));
  const sigma: Sigma = new Sigma(new Graph(), container, {
    primitives: {
      nodes: { shapes: [sdfCircle()], layers: [pieLayer()], variables },
      edges: { paths: [pathLine()], layers: [layerPlain()] },
    },
    styles: {
      nodes: {
        depth: 'nodes',
        ...bound(['x', 'y', 'size', 'zIndex', 'visibility', ...Object.keys(variables)]),
      },
      edges: { depth: 'edges', ...bound(['size', 'color', 'opacity']) },
    },
    settings: {
      allowInvalidContainer: true,
      stagePadding: 0,
      renderLabels: false,
      itemSizesReference: 'screen',
      zoomToSizeRatioFunction: () => 1 / unit(),
      minEdgeThickness: SIZE_PER_WIDTH * THINNEST_LINK,
      enableCameraRotation: false,
      enableCameraMouseRotation: false,
      zoomingRatio: 1.5,
      // What is under the pointer is worked out from the picture, so sigma's picking buffer can be tiny.
      pickingDownSizingRatio: 16,
    },
  });
  // After a restored context sigma numbers its layers' data afresh but not its nodes', which mixes up the pies.
  sigma.on('webglContextRestored', () => sigma.getNodeDataTexture().clear());
  return sigma.setCustomBBox({ x: [0, 1], y: [0, 1] });
}
