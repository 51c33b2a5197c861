import { SQUARE_HALF, THINNEST_LINK, WEDGES } from '../drawing/marks.ts';

/** Texels per row of the data textures. */
export const ROW = 2048;
/** x, y, radius and 1 for a square; then a colour and an end for each wedge, two wedges to the texel. */
export const NODE_TEXELS = 1 + WEDGES / 2;
/** Both ends; then colour, opacity and width. */
export const LINK_TEXELS = 2;

/** `pixel` is measured from the node's centre, with y up. The rim follows `rimWidth`. */
export const PIE_GLSL = `
vec3 nextWedge(vec3 colour, vec3 next, float from, vec2 pixel) {
  if (from > 0.9999) return colour;
  float turn = fract(atan(pixel.x, pixel.y + 1e-6) / 6.2831853);
  return mix(colour, next, clamp((turn - from) * 6.2831853 * length(pixel) + 0.5, 0.0, 1.0));
}
vec3 withRim(vec3 colour, vec3 rim, float away, float radius) {
  float width = clamp((radius - 2.0) * 0.25, 0.0, 1.0);
  return mix(colour, rim, clamp(away - radius + width + 0.5, 0.0, 1.0) * min(1.0, 2.0 * width));
}`;

const COMMON = `#version 300 es
precision highp float;
precision highp int;
uniform highp sampler2D data;
uniform vec2 middle, frame;
uniform float scale, unit, density, rim;
vec4 texel(int at) { return texelFetch(data, ivec2(at % ${ROW}, at / ${ROW}), 0); }
vec3 rgb(float colour) { int c = int(colour); return vec3(c >> 16, (c >> 8) & 255, c & 255) / 255.0; }
`;

/** Six vertices make a rectangle. Instancing would be neater, but is many times slower without a GPU. */
const VERTEX = `${COMMON}
const vec2 CORNERS[6] = vec2[6](vec2(-1, -1), vec2(1, -1), vec2(-1, 1), vec2(-1, 1), vec2(1, -1), vec2(1, 1));
void put(vec2 pixel) { gl_Position = vec4(2.0 * pixel / frame, 0.0, 1.0); }
`;

export interface Shaders {
  vertex: string;
  fragment: string;
}

export const NODE_SHADERS: Shaders = {
  vertex: `${VERTEX}
flat out int first;
flat out float radius, square;
out vec2 pixel;
void main() {
  first = gl_VertexID / 6 * ${NODE_TEXELS};
  vec4 node = texel(first);
  radius = node.z * unit;
  square = node.w;
  pixel = CORNERS[gl_VertexID % 6] * (radius + 0.5);
  put((node.xy - middle) * scale + pixel);
}`,
  fragment: `${COMMON}${PIE_GLSL}
flat in int first;
flat in float radius, square;
in vec2 pixel;
out vec4 result;
void main() {
  vec3 colour = vec3(0.0);
  float from = -1e6;
  for (int i = 1; i < ${NODE_TEXELS} && from < 1.0; i++) {
    vec4 pair = texel(first + i);
    colour = i == 1 ? rgb(pair.x) : nextWedge(colour, rgb(pair.x), from, pixel);
    colour = nextWedge(colour, rgb(pair.z), pair.y, pixel);
    from = pair.w;
  }
  float away = square > 0.5 ? max(abs(pixel.x), abs(pixel.y)) / ${SQUARE_HALF} : length(pixel);
  result = vec4(withRim(colour, rgb(rim), away, radius), 1.0) * clamp((radius - away) * density + 0.5, 0.0, 1.0);
}`,
};

export const LINK_SHADERS: Shaders = {
  vertex: `${VERTEX}
flat out vec4 colour;
flat out float width;
out float across;
void main() {
  int first = gl_VertexID / 6 * ${LINK_TEXELS};
  vec4 ends = texel(first);
  vec4 paint = texel(first + 1);
  vec2 corner = CORNERS[gl_VertexID % 6];
  vec2 along = normalize(ends.zw - ends.xy + 1e-12);
  colour = vec4(rgb(paint.x), 1.0) * paint.y;
  width = max(${THINNEST_LINK}, paint.z * unit) * density;
  across = corner.y * (width + 1.0) / 2.0;
  put(((corner.x < 0.0 ? ends.xy : ends.zw) - middle) * scale + vec2(-along.y, along.x) * across / density);
}`,
  fragment: `${COMMON}
flat in vec4 colour;
flat in float width;
in float across;
out vec4 result;
void main() { result = colour * clamp((width + 1.0) / 2.0 - abs(across), 0.0, min(1.0, width)); }`,
};
