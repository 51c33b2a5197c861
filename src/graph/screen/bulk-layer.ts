import { ROW, type Shaders } from './shaders.ts';

/** Above the texture units that sigma uses. */
const TEXTURE_UNIT = 12;

export interface BulkFrame {
  /** Four numbers to the texel, in whole rows. */
  data: Float32Array;
  count: number;
  uniforms: Record<string, number[]>;
}

/** Room for the data of `count` items. */
export function bulkData(count: number, texelsEach: number): Float32Array {
  return new Float32Array(4 * ROW * Math.max(1, Math.ceil((count * texelsEach) / ROW)));
}

function compile(gl: WebGL2RenderingContext, { vertex, fragment }: Shaders): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) continue;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost()) {
    throw new Error(`The graphics driver refused a shader: ${gl.getProgramInfoLog(program)}`);
  }
  return program;
}

/** A custom sigma layer that draws a rectangle for each item in a texture. */
export class BulkLayer {
  private readonly gl: WebGL2RenderingContext;
  private readonly frame: () => BulkFrame;
  private readonly program: WebGLProgram;
  private readonly texture: WebGLTexture;
  private readonly noAttributes: WebGLVertexArrayObject;
  private readonly locations = new Map<string, WebGLUniformLocation | null>();
  private uploaded: Float32Array | null = null;

  constructor(gl: WebGL2RenderingContext, shaders: Shaders, frame: () => BulkFrame) {
    this.gl = gl;
    this.frame = frame;
    this.program = compile(gl, shaders);
    this.texture = gl.createTexture();
    this.noAttributes = gl.createVertexArray();
  }

  render(): void {
    const { gl } = this;
    const frame = this.frame();
    gl.useProgram(this.program);
    gl.activeTexture(gl.TEXTURE0 + TEXTURE_UNIT);
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    if (frame.data !== this.uploaded) {
      gl.texImage2D(
        gl.TEXTURE_2D,
        0,
        gl.RGBA32F,
        ROW,
        frame.data.length / 4 / ROW,
        0,
        gl.RGBA,
        gl.FLOAT,
        frame.data,
      );
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      this.uploaded = frame.data;
    }
    gl.uniform1i(this.location('data'), TEXTURE_UNIT);
    for (const [name, value] of Object.entries(frame.uniforms)) {
      if (value.length === 2) gl.uniform2fv(this.location(name), value);
      else gl.uniform1fv(this.location(name), value);
    }
    gl.enable(gl.BLEND);
    gl.bindVertexArray(this.noAttributes);
    gl.drawArrays(gl.TRIANGLES, 0, 6 * frame.count);
    gl.bindVertexArray(null);
    gl.activeTexture(gl.TEXTURE0);
  }

  kill(): void {
    // After a lost context these objects are gone already, and deleting them is an error.
    if (!this.gl.isProgram(this.program)) return;
    this.gl.deleteProgram(this.program);
    this.gl.deleteTexture(this.texture);
    this.gl.deleteVertexArray(this.noAttributes);
  }

  private location(name: string): WebGLUniformLocation | null {
    if (!this.locations.has(name)) this.locations.set(name, this.gl.getUniformLocation(this.program, name));
    return this.locations.get(name) ?? null;
  }
}
